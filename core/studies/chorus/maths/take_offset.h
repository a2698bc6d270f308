#pragma once

#include "core/studies/chorus/maths/chorus_frames.h"

#include <optional>

namespace fushi {

/// The singer's time less the guide's, at which their melodies and breaths agree best, in any octave. Nothing
/// if they do not sing the same.
///
/// A singer trails what she hears, and that lag is the model's to explain. So takes that agree within 0.15 s
/// are taken to share their time already. For others, the score, if there is one, moves the offset to where
/// the model fits best, if she keeps its times there. The score's time is counted from the guide's.
std::optional<double> findOffset(const PitchTrack& sung, const PitchTrack& guide, Shifted<Score> score);

/// How much later than the guide the singer makes the same movements of pitch, within 0.3 s.
double lagBehindGuideSeconds(const ChorusFrames& frames);

} // namespace fushi
