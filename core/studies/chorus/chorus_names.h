#pragma once

#include "core/project/choice_names.h"

namespace fushi {

// Spelt as those of choice_names.h are. Never change one.

inline constexpr std::array chorusRoleNames{"none", "guide", "solo", "chorus", "accompaniment"};
inline constexpr std::array dynamicsNames{"known", "unsure", "at_bound"};
inline constexpr std::array heardWithNames{"alone", "guide", "all"};

} // namespace fushi
