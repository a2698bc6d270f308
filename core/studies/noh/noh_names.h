#pragma once

#include "core/project/choice_names.h"

namespace fushi {

// Spelt as those of choice_names.h are. Never change one.

inline constexpr std::array nohModeNames{"yowagin", "tsuyogin", "kotoba"};
inline constexpr std::array segmentKindNames{"", "staying", "transition", "floating"};

} // namespace fushi
