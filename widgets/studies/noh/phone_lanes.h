#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto syllableLaneKey = "syllables";
inline constexpr auto phoneLaneKey = "phones";

/// The chant's syllables, or its phones. A click plays one, and a boundary that is dragged is fixed.
Lane syllableLane(Editor& editor);
Lane phoneLane(Editor& editor);

} // namespace fushi
