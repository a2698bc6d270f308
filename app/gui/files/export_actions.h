#pragma once

#include "app/gui/files/file_dialogs.h"
#include "core/playback/versions.h"
#include "widgets/timeline/lane.h"

class QMenu;

namespace fushi {

class Editor;
class Timeline;
struct ReportPage;

/// The actions that write the take on show to other programs' files, and as a figure.
void fillExportMenu(QMenu& menu, Editor& editor, const Timeline& timeline, const FileDialogs& dialogs);

/// Does nothing for an empty path. `write` returns remarks for the user.
void exportInBackground(Editor& editor, const QString& path,
                        const std::function<QStringList(Progress&)>& write);
/// Asks for a file, and writes the page's table there in the background.
void exportPageTable(Editor& editor, const FileDialogs& dialogs, const QString& title,
                     const QString& fileStem, const ReportPage& page);
/// Asks for the figure's size and its file. The sentences of `outOfDate` are written on it.
void exportLanes(Editor& editor, const Lanes& lanes, TimeSpan span, const FileDialogs& dialogs,
                 const QString& fileStem, const QStringList& outOfDate = {});

} // namespace fushi
