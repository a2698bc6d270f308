#pragma once

class QAction;
class QWidget;

namespace fushi {

class Editor;

/// The numbers of the picked note or grace command.
QWidget* makeItemInspector(Editor& editor, QAction* lock);

} // namespace fushi
