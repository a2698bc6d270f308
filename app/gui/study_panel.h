#pragma once

#include <QList>
#include <QString>

#include <functional>
#include <memory>

class QAction;
class QVBoxLayout;
class QWidget;

namespace fushi {

class Editor;
class FileDialogs;
class Timeline;
class Player;
class SoundInput;

/// What a study gives the window. The function that makes it adds the study's lanes, layers and tools to the
/// timeline itself.
struct StudyPanel {
    QString title;
    QString menuTitle;                  ///< with a mnemonic
    QWidget* panel;                     ///< a tab of the inspector
    QList<QAction*> actions;            ///< for its menu
    QList<QAction*> contextActions;     ///< those of them for the timeline's context menu
    std::function<bool()> isInUse;      ///< in the take on show; its panel then comes before other studies'
    QList<QAction*> transportActions{}; ///< those of them for the transport bar
};

/// Puts the pages under tabs in the study's panel, and their actions in its menu.
void addPages(StudyPanel& study, QVBoxLayout& layout, const QList<std::pair<QString, QWidget*>>& pages);

/// The layout of one such page.
QVBoxLayout* pageLayout(QWidget& page);

/// What a study may use. All of it outlives the window's widgets.
struct StudyContext {
    Editor& editor;
    Timeline& timeline;
    const FileDialogs& dialogs; ///< but for this, which a study copies
    Player& player;
    std::shared_ptr<SoundInput> input;
    QString dataFolder; ///< for the program's own files
};

/// Every study, in the order of their panels.
QList<StudyPanel> makeStudyPanels(const StudyContext& context);

} // namespace fushi
