#pragma once

class QWidget;

namespace fushi {

class Editor;
class FileDialogs;

/// Seeing, saving and applying a singer's style. Its actions are for the menus.
QWidget* makeStylePage(Editor& editor, const FileDialogs& dialogs);

} // namespace fushi
