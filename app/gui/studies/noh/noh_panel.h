#pragma once

#include "app/gui/study_panel.h"

namespace fushi {

StudyPanel makeNohPanel(Editor& editor, Timeline& timeline, const FileDialogs& dialogs);

} // namespace fushi
