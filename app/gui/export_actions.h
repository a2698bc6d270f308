#pragma once

#include "app/gui/file_dialogs.h"
#include "core/playback/versions.h"
#include "widgets/timeline/editor.h"

class QAction;

namespace fushi {

/// The actions that write the take on show to other programs' files, in the background.
QList<QAction*> makeExportActions(Editor& editor, const FileDialogs& dialogs,
                                  const std::function<Version()>& heardVersion);

} // namespace fushi
