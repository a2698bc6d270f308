#pragma once

#include "app/gui/study.h"

namespace fushi {

Study makeListeningStudy(const StudyContext& context);

} // namespace fushi
