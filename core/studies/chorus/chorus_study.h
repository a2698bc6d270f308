#pragma once

#include "core/project/study.h"

namespace fushi {

inline constexpr auto chorusStudyName = "chorus";

Study chorusStudy();

} // namespace fushi
