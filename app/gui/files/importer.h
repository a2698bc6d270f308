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

    /// Recordings become takes. Any other file goes into the take on show, unless there is none, or the file
    /// names a recording of its own.
    void add(const QStringList& paths);
    /// Asks for the recording of the take on show, when that has moved or changed or was never there.
    void chooseRecording();

private:
    void next();
    void start(const QString& path, Jobs::Work work);
    void review(const QString& path, const FileContent& content);
    void bringIn(const QString& path, const FileContent& content, const ImportChoice& choice);
    bool goesIntoShownTake(const FileContent& content) const;

    Editor& m_editor;
    FileDialogs m_dialogs;
    QStringList m_waiting;
    std::shared_ptr<Job> m_job;
    bool m_isHeld = false; ///< the next file waits, as for a dialog
};

} // namespace fushi
