#pragma once

#include "core/project/study.h"

namespace fushi {

inline constexpr auto nohStudyName = "noh";

Study nohStudy();

} // namespace fushi
