#pragma once

#include "app/gui/study_panel.h"

namespace fushi {

/// A menu, and no tab: its table has a window of its own.
StudyPanel makeCorpusPanel(const StudyContext& context);

} // namespace fushi
