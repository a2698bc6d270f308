#pragma once

#include "core/project/study.h"

namespace fushi {

Study corpusStudy();

} // namespace fushi
