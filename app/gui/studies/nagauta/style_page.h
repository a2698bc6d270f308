#pragma once

class QAction;
class QObject;
class QWidget;

namespace fushi {

class Editor;
class FileDialogs;

/// Seeing, saving and applying a singer's style. Its actions are for the menus.
QWidget* makeStylePage(Editor& editor, const FileDialogs& dialogs);
QAction* makeOrnamentExportAction(Editor& editor, const FileDialogs& dialogs, QObject* owner);

} // namespace fushi
