#pragma once

class QWidget;

namespace fushi {

class Editor;
class FileDialogs;

/// Seeing, hearing, comparing and exporting the melody line. Its actions are for the menus.
QWidget* makeLinePage(Editor& editor, const FileDialogs& dialogs);

} // namespace fushi
