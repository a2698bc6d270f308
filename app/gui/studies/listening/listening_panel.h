#pragma once

#include "app/gui/study_panel.h"

namespace fushi {

StudyPanel makeListeningPanel(const StudyContext& context);

} // namespace fushi
