#pragma once

#include "app/gui/file_dialogs.h"
#include "core/playback/versions.h"
#include "widgets/timeline/editor.h"

class QAction;
class QMenu;

namespace fushi {

/// The File menu: opening, saving and the recent files.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Editor& editor, QSettings& settings, QString dataFolder, QWidget& window);

    void fillMenu(QMenu& menu, const std::function<Version()>& heardVersion);
    QAction* addRecordingAction() const { return m_addRecording; }

    /// A project replaces the open one; recordings and scores are added to it as takes.
    void open(const QStringList& paths);
    void askAndOpen();
    void openExample(const QString& name);
    /// Asks about unsaved work. False if the user would rather go on with it.
    bool mayDiscardProject();

    QStringList recentFiles() const;

Q_SIGNALS:
    void recentFilesChanged();

private:
    void fillRecentMenu(QMenu& menu);
    void remember(const QString& path);
    void importScore(const QString& path, bool asNewTake);
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);

    Editor& m_editor;
    Document& m_document;
    QSettings& m_settings;
    QString m_dataFolder;
    FileDialogs m_dialogs;
    QAction* m_addRecording;
};

} // namespace fushi
