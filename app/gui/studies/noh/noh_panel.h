#pragma once

#include "app/gui/study_panel.h"

namespace fushi {

StudyPanel makeNohPanel(const StudyContext& context);

} // namespace fushi
