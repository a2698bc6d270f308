#pragma once

#include "app/gui/files/file_dialogs.h"
#include "core/playback/versions.h"

class QMenu;

namespace fushi {

class Editor;
class Timeline;

/// The actions that write the take on show to other programs' files, and as a figure.
void fillExportMenu(QMenu& menu, Editor& editor, const Timeline& timeline, const FileDialogs& dialogs,
                    const std::function<Version()>& heardVersion);

} // namespace fushi
