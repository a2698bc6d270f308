#pragma once

#include <QList>

class QDockWidget;
class QMenu;
class QSettings;

namespace fushi {

class Editor;
class Timeline;

/// Zoom, the cursor's keys, the lanes and panels on show, and the theme, which it restores from the settings.
void fillViewMenu(QMenu& menu, Editor& editor, Timeline& timeline, const QList<QDockWidget*>& docks,
                  QMenu& layouts, QSettings& settings);

} // namespace fushi
