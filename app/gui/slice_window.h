#pragma once

#include "app/gui/files/file_dialogs.h"

class QAction;

namespace fushi {

class Editor;

/// Opens a window with the spectrum at the cursor or over the selection, which follows them.
QAction* makeSliceAction(Editor& editor, const FileDialogs& dialogs);

} // namespace fushi
