#pragma once

#include "app/gui/study_panel.h"

namespace fushi {

StudyPanel makeNagautaPanel(const StudyContext& context);

} // namespace fushi
