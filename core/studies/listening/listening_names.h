#pragma once

#include "core/project/choice_names.h"

namespace fushi {

// Spelt as those of choice_names.h are. Never change one.

inline constexpr std::array designNames{"2afc", "rated-pair", "choice", "abx"};

} // namespace fushi
