#pragma once

#include "widgets/timeline/editor.h"

#include <QMainWindow>

class QSettings;
class QStackedWidget;

namespace fushi {

class FileActions;
class Player;
class SoundInput;
class Timeline;

/// Puts the parts of the window together. What they do is in their own files.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(Editor& editor, Player& player, std::shared_ptr<SoundInput> input, QSettings& settings,
               const QString& dataFolder);

    Timeline& timeline() const { return *m_timeline; }
    FileActions& files() const { return *m_files; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QDockWidget* addDock(const QString& key, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void followDocument();

    Editor& m_editor;
    QSettings& m_settings;
    Timeline* m_timeline;
    FileActions* m_files;
    QStackedWidget* m_pages;
    QMainWindow* m_workPage;
    QString m_shownStudy; ///< holds the docks and the toolbar, which the welcome page does without
};

} // namespace fushi
