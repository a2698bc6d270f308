#pragma once

#include "app/gui/files/file_dialogs.h"
#include "core/playback/versions.h"
#include "core/project/autosave.h"
#include "widgets/timeline/editor.h"

class QAction;
class QMenu;

namespace fushi {

class Importer;
class Timeline;

/// The File menu: opening, saving and the recent files.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Editor& editor, QSettings& settings, QString dataFolder, QWidget& window);

    /// Returns the Export menu within it.
    QMenu& fillMenu(QMenu& menu, const Timeline& timeline);
    QAction* addRecordingAction() const { return m_addRecording; }
    QAction* chooseRecordingAction() const { return m_chooseRecording; }

    /// A project replaces the open one; other files are added to it.
    void open(const QStringList& paths);
    /// Sees the paths before the importer does, and takes those that it opens off the list.
    using Opener = std::function<void(QStringList& paths)>;
    void addOpener(Opener opener) { m_openers.push_back(std::move(opener)); }
    void askAndOpen();
    void openExample(const QString& name);
    /// Asks about unsaved work. False if the user would rather go on with it.
    bool mayDiscardProject();
    /// As `mayDiscardProject`, and then the safety copy goes too.
    bool mayQuit();
    /// Asks about any work that a crash has left. True if that is now open, or opening.
    bool offerRecovery();

    QStringList recentFiles() const;

Q_SIGNALS:
    void recentFilesChanged();

protected:
    /// A Mac names the files that are opened from its Finder or its Dock by events.
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    /// As `open`, but in the place of the project.
    void openAlone(QStringList paths);
    void fillRecentMenu(QMenu& menu);
    void remember(const QString& path);

    bool mayCancelExports() const;
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);

    Editor& m_editor;
    Document& m_document;
    QSettings& m_settings;
    QString m_dataFolder;
    QDateTime m_fileTime; ///< of the project's file, as it was opened or last saved
    FileDialogs m_dialogs;
    Autosave m_autosave;
    Importer* m_importer;
    std::vector<Opener> m_openers;
    QStringList m_namedByEvents;
    QAction* m_addRecording;
    QAction* m_chooseRecording;
};

} // namespace fushi
