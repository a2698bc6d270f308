#pragma once

#include "widgets/lanes/study_lanes.h"
#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto shoutLaneKey = "shout";

/// The analysed passages with the strength of their shouts, and the shouts that have been added.
StudyLanes shoutLanes();

} // namespace fushi
