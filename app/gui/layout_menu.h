#pragma once

class QMenu;
class QSettings;

namespace fushi {

class Editor;
class Timeline;

/// The choice of a layout, and of single lanes. Lanes that she shows or hides are remembered for that layout.
QMenu* makeLayoutMenu(Editor& editor, Timeline& timeline, QSettings& settings);
void saveLaneHeights(const Timeline& timeline, QSettings& settings);

} // namespace fushi
