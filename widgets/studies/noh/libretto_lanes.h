#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto wordLaneKey = "words";
inline constexpr auto roleLaneKey = "roles";

/// The text as it is printed, for a chant that has kanji. A click plays a word.
Lane wordLane(Editor& editor);
/// Who sings, and each section where it starts.
Lane roleLane(Editor& editor);

} // namespace fushi
