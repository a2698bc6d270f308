#pragma once

#include "widgets/lanes/study_lanes.h"
#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto differenceLaneKey = "difference";

StudyLanes chorusLanes();

} // namespace fushi
