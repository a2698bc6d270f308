#pragma once

#include "app/gui/study.h"

namespace fushi {

Study makeChorusStudy(const StudyContext& context);

} // namespace fushi
