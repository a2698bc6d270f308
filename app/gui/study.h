#pragma once

#include <QList>
#include <QString>

#include <functional>

class QAction;
class QVBoxLayout;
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
    std::function<bool()> isInUse;  ///< in the take on show; its panel then comes before other studies'
};

/// Puts the pages under tabs in the study's panel, and their actions in its menu.
void addPages(Study& study, QVBoxLayout& layout, const QList<std::pair<QString, QWidget*>>& pages);

/// The layout of one such page.
QVBoxLayout* pageLayout(QWidget& page);

/// Every study, in the order of their tabs.
QList<Study> makeStudies(Editor& editor, Timeline& timeline, const FileDialogs& dialogs);

} // namespace fushi
