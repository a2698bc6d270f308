#pragma once

#include "core/project/study.h"

namespace fushi {

inline constexpr auto nagautaStudyName = "nagauta";

Study nagautaStudy();

} // namespace fushi
