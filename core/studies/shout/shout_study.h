#pragma once

#include "core/project/study.h"

namespace fushi {

inline constexpr auto shoutStudyName = "shout";

Study shoutStudy();

} // namespace fushi
