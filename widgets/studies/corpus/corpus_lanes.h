#pragma once

#include "widgets/lanes/study_lanes.h"

namespace fushi {

inline constexpr auto secondLaneKey = "second";

/// The overlaid performances in the pitch lane, and a lane for the second annotator.
StudyLanes corpusLanes();

} // namespace fushi
