#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto commandLaneKey = "commands";

/// Lays the model's curves over the sung ones, with a handle on each grace's peak.
void addModelLayers(Editor& editor, Lane& pitch, Lane& power);

/// The FURI and ATARI commands, and the grace component that they make.
Lane commandLane(Editor& editor);

} // namespace fushi
