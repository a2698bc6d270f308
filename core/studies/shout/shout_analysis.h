#pragma once

#include "core/project/input_kinds.h"
#include "core/project/take_audio.h"
#include "core/studies/shout/maths/shout.h"

namespace fushi {

enum class ShoutScope { OnePassage, EachPhrase };

/// Why the take cannot be analysed for shout, as a sentence for users; empty if it can.
QString whyNoShoutAnalysis(const OpenTake& take);

/// The span as one passage, or each phrase and each long noise in it, cut where a given rate starts or ends.
/// `plain` may be null, and the take's own plain phrases then stand in for it. Throws Cancelled.
ShoutPassages analyseShout(const OpenTake& take, TimeSpan span, ShoutScope scope, const OpenTake* plain,
                           Progress& progress);

/// The choice of plain singing.
extern const InputKind plainSingingInput;
/// Notes in each passage what it was made from. `plain` may be null.
void noteInputs(ShoutPassages& passages, const Take& take, const Take* plain);
/// The passages as one: those with a resonance, or else those with a given rate, or else all. It has no
/// strength.
ShoutPassage pooledPassage(std::span<const Stretch<Shared<ShoutPassage>>> passages);

/// The default shout, at a rate that the take's pitch in the span can carry.
AddedShout usualShoutFor(const PitchTrack& track, TimeSpan span);

/// A sentence for users if the pitch in the span is too low to carry the shout's rate; else empty.
QString warningAbout(const AddedShout& added, const PitchTrack& track, TimeSpan span);

} // namespace fushi
