#pragma once

class QWidget;

namespace fushi {

class Editor;
class Timeline;

/// Gives the pitch lane its repair tools, and returns their buttons. The widget's `actions` are for a menu.
QWidget* makeRepairPanel(Editor& editor, Timeline& timeline);

} // namespace fushi
