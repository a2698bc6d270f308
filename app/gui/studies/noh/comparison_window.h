#pragma once

class QDialog;

namespace fushi {

class Editor;
class FileDialogs;

/// The line of the phrase at the cursor, with another take's. It follows both.
QDialog* makeComparisonWindow(Editor& editor, const FileDialogs& dialogs);

} // namespace fushi
