#pragma once

#include "widgets/lanes/study_lanes.h"
#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto unprescribedLaneKey = "unprescribed";

StudyLanes nohLanes();

} // namespace fushi
