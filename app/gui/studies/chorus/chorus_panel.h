#pragma once

#include "app/gui/study_panel.h"

namespace fushi {

StudyPanel makeChorusPanel(const StudyContext& context);

} // namespace fushi
