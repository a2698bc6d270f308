#pragma once

#include "app/gui/study_panel.h"

namespace fushi {

StudyPanel makeNagautaPanel(Editor& editor, Timeline& timeline, const FileDialogs& dialogs);

} // namespace fushi
