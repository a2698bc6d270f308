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

/// The same, for `putPassages`. What the span cuts off the take's stored passages is analysed too, so that it
/// is not lost.
ShoutPassages analyseShoutAgain(const OpenTake& take, TimeSpan span, ShoutScope scope, const OpenTake* plain,
                                Progress& progress);

/// The choice of plain singing.
extern const InputKind plainSingingInput;
/// Notes in each passage what it was made from. `plain` may be null.
void noteInputs(ShoutPassages& passages, const Take& take, const Take* plain);
/// What was measured, as one passage: of those with a resonance, or else of all. A given rate is noted, and
/// changes no measure. It has no strength.
ShoutPassage pooledPassage(std::span<const Stretch<Shared<ShoutPassage>>> passages);
/// Whether Q, F and E act on any. They do not where phrases show a resonance only together.
bool anyShouts(std::span<const Stretch<Shared<ShoutPassage>>> passages);
/// Those on which they act, as one passage; or else all.
ShoutPassage pooledShouts(std::span<const Stretch<Shared<ShoutPassage>>> passages);

/// The default shout, at a rate that the take's pitch in the span can carry.
AddedShout usualShoutFor(const PitchTrack& track, TimeSpan span);

/// A sentence for users if the pitch in the span is too low to carry the shout's rate; else empty.
QString warningAbout(const AddedShout& added, const PitchTrack& track, TimeSpan span);

} // namespace fushi
