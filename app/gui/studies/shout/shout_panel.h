#pragma once

#include "app/gui/study_panel.h"

namespace fushi {

StudyPanel makeShoutPanel(const StudyContext& context);

} // namespace fushi
