#pragma once

#include "core/project/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

namespace fushi {

class RecoveryCopy;

/// Keeps a copy of unsaved work in a folder of its own, never beside or over the user's file. A running
/// program holds a lock on its copy, so a copy without one was left by a crash.
class Autosave : public QObject {
    Q_OBJECT

public:
    struct Leftover {
        QString copyPath;
        QString projectPath; ///< empty for a project that was never saved
        QDateTime time;
    };

    Autosave(Document& document, QString folder);
    /// Leaves the copy if there is still unsaved work, as when the system ends the program without asking.
    ~Autosave() override;

    /// The newest first.
    std::vector<Leftover> leftovers() const;
    /// Makes it the open project, with its work unsaved. Throws FileError if the copy is damaged, and then
    /// sets it aside so that it is not offered again.
    void recover(const Leftover& leftover);
    void discard(const Leftover& leftover);
    /// The user has chosen to leave without saving.
    void abandon();

Q_SIGNALS:
    /// Once, until a copy has been written again.
    void failed(const QString& message);

private:
    void follow();
    void writeCopy();
    void removeCopy();
    bool takeOver(const QString& copyPath);

    Document& m_document;
    QString m_folder;
    QString m_copyPath;
    std::shared_ptr<RecoveryCopy> m_copy; ///< only the writer calls it
    std::unique_ptr<QLockFile> m_lock;
    bool m_isFailing = false;
    QTimer m_timer;
    QThreadPool m_writer; ///< one thread, so that writes and removals keep their order
};

} // namespace fushi
