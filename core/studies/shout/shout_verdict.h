#pragma once

#include "core/studies/shout/maths/shout.h"

#include <QString>

namespace fushi {

// What a shout analysis says, in words for users.

QString voiceKindLabel(VoiceKind kind);

/// What was found.
QString verdictOn(const ShoutPassage& passage);
/// Likewise for the passages pooled, with a count of each kind if they are not all of one.
QString verdictOn(std::span<const Stretch<Shared<ShoutPassage>>> passages);
/// The counts alone, to fit the status bar.
QString shortVerdictOn(std::span<const Stretch<Shared<ShoutPassage>>> passages);

/// Why Q and F have nothing to act on in passages of which none shouts.
QString whyNoneShouts(std::span<const Stretch<Shared<ShoutPassage>>> passages);

/// What E is measured against.
QString referenceOf(const ShoutPassage& passage);
/// That Q cannot reach all of a passage that has a given rate; empty if it can.
QString warningAboutGivenRate(const ShoutPassage& passage);

} // namespace fushi
