#pragma once

#include "core/project/study.h"

namespace fushi {

Study listeningStudy();

} // namespace fushi
