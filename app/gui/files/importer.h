#pragma once

#include "app/gui/files/file_dialogs.h"
#include "core/formats/imports.h"
#include "widgets/timeline/editor.h"

namespace fushi {

/// Brings other programs' files into the project, one after another, asking where a file leaves a choice.
class Importer : public QObject {
    Q_OBJECT

public:
    Importer(Editor& editor, const FileDialogs& dialogs);

    /// Whether a table that leaves nothing open is shown all the same, so that its columns can be changed.
    enum class Tables { AreTaken, AreShown };

    /// Recordings become takes. Any other file goes into the take on show, unless
    /// there is none, or the file names a recording of its own.
    void add(const QStringList& paths, Tables tables = Tables::AreTaken);
    /// Asks for the recording of the take on show, when that has moved or changed or was never there. Others
    /// that have moved with it are found too.
    void chooseRecording();

private:
    void next();
    void start(const QString& path, Jobs::Work work);
    Jobs::Outcome open(const QString& path, Tables tables, Progress& progress);
    void review(const QString& path, const FileContent& content);
    void bringIn(const QString& path, const FileContent& content, const ImportChoice& choice);
    bool goesIntoShownTake(const FileContent& content) const;

    Editor& m_editor;
    FileDialogs m_dialogs;
    QList<std::pair<QString, Tables>> m_waiting;
    std::shared_ptr<Job> m_job;
    bool m_isHeld = false; ///< the next file waits, as for a dialog
};

} // namespace fushi
