#pragma once

#include "core/project/study.h"

namespace fushi {

Study nagautaStudy();

} // namespace fushi
