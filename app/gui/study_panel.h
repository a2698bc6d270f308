#pragma once

#include "app/gui/files/file_dialogs.h"

#include <QList>
#include <QString>

#include <functional>
#include <memory>

class QAction;
class QTabBar;
class QVBoxLayout;
class QWidget;

namespace fushi {

class Editor;

class Timeline;
class Player;
class SoundInput;

/// What a study gives the window. Its lanes are in the timeline already; see study_lanes.h.
struct StudyPanel {
    QString title;
    QString menuTitle;              ///< with a mnemonic
    QWidget* panel;                 ///< a tab of the inspector; null for none
    QList<QAction*> actions;        ///< for its menu
    QList<QAction*> contextActions; ///< those of them for the timeline's context menu
    std::function<bool()>
        isInUse; ///< whether the take on show has its data; the inspector then turns to its panel
    QList<QAction*> transportActions{}; ///< those of them for the transport bar
    /// Opens the files and folders that are its own, and takes them off the list.
    std::function<void(QStringList& paths)> open{};
    QString name{}; ///< the study's, if it has a layout of lanes, which then comes with its panel
    QList<QAction*> exportActions{}; ///< for File ▸ Export, and not in its own menu
};

/// Puts the pages under tabs in the study's panel, and their actions in its menu.
QTabBar* addPages(StudyPanel& study, QVBoxLayout& layout, const QList<std::pair<QString, QWidget*>>& pages);

/// The layout of one such page.
QVBoxLayout* pageLayout(QWidget& page);

/// What a study may use. A study may keep references to the editor, the timeline and the player, which
/// outlive it.
struct StudyContext {
    Editor& editor;
    Timeline& timeline;
    FileDialogs dialogs;
    Player& player;
    std::shared_ptr<SoundInput> input;
    QString dataFolder;                                      ///< for the program's own files
    std::function<void(const QStringList& paths)> openFiles; ///< as if they had been dropped on the window
};

/// Every study, in the order of their panels. The list is in studies/all_panels.cpp.
QList<StudyPanel> makeStudyPanels(const StudyContext& context);

} // namespace fushi
