#pragma once

#include <QList>

class QAction;
class QWidget;

namespace fushi {

class Editor;
class Timeline;

struct RepairTools {
    QWidget* panel = nullptr;    ///< its `actions` are for a menu
    QList<QAction*> dragTools{}; ///< those that make the next drag change the pitch
};

/// Gives the pitch lane its repair tools, and makes their buttons.
RepairTools makeRepairTools(Editor& editor, Timeline& timeline);

} // namespace fushi
