#pragma once

#include <QList>
#include <QString>

class QAction;
class QWidget;

namespace fushi {

class Editor;
class FileDialogs;
class Timeline;

/// What a study gives the window. The function that makes it adds the study's lanes, layers and tools to the
/// timeline itself.
struct Study {
    QString title;
    QString menuTitle;              ///< with a mnemonic
    QWidget* panel;                 ///< a tab of the inspector
    QList<QAction*> actions;        ///< for its menu
    QList<QAction*> contextActions; ///< those of them for the timeline's context menu
};

/// Every study, in the order of their tabs.
QList<Study> makeStudies(Editor& editor, Timeline& timeline, const FileDialogs& dialogs);

} // namespace fushi
