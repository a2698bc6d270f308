#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto differenceLaneKey = "difference";

/// The other parts' pitch, the shared score and the model's contour, in the time and the octave of the take
/// on show.
void addChorusLayers(const Editor& editor, Lane& pitch);
/// d(t): the guide's pitch less the singer's.
Lane differenceLane(const Editor& editor);

} // namespace fushi
