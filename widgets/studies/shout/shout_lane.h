#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto shoutLaneKey = "shout";

/// The analysed passages with the strength of their shouts, and the shouts that have been added.
Lane shoutLane(Editor& editor);

} // namespace fushi
