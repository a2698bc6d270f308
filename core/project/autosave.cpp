#include "core/project/autosave.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/project/call_later.h"
#include "core/project/recovery_copy.h"

#include <QDir>
#include <QUuid>

namespace fushi {
namespace {

constexpr std::chrono::seconds autosaveDelay{2};

/// Beside each copy, the path of the project that it is a copy of.
QString originFileOf(const QString& copyPath)
{
    return copyPath + ".origin";
}

std::unique_ptr<QLockFile> lockOn(const QString& copyPath)
{
    auto lock = std::make_unique<QLockFile>(copyPath + ".lock");
    lock->setStaleLockTime(0); // only the death of its owner makes a lock stale
    return lock->tryLock() ? std::move(lock) : nullptr;
}

void removeFilesOf(const QString& copyPath)
{
    RecoveryCopy(copyPath).remove();
    QFile::remove(originFileOf(copyPath));
}

} // namespace

Autosave::Autosave(Document& document, QString folder) : m_document(document), m_folder(std::move(folder))
{
    m_writer.setMaxThreadCount(1);
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (m_writer.activeThreadCount() > 0)
            m_timer.start(autosaveDelay); // a large project is still being written
        else
            writeCopy();
    });
    connect(&document, &Document::changed, this, &Autosave::follow);
    connect(&document, &Document::saved, this, &Autosave::follow);
}

Autosave::~Autosave()
{
    if (m_timer.isActive())
        writeCopy();
    m_writer.waitForDone();
}

void Autosave::follow()
{
    // The timer is not put off by further changes, so that steady work is copied too.
    if (!m_document.isModified())
        removeCopy();
    else if (!m_timer.isActive())
        m_timer.start(autosaveDelay);
}

void Autosave::abandon()
{
    m_document.disconnect(this); // a result that arrives as the program ends must not bring the copy back
    removeCopy();
}

bool Autosave::takeOver(const QString& copyPath)
{
    std::unique_ptr<QLockFile> lock = lockOn(copyPath);
    if (!lock)
        return false;
    m_lock = std::move(lock);
    m_copyPath = copyPath;
    m_copy = std::make_shared<RecoveryCopy>(copyPath);
    return true;
}

void Autosave::writeCopy()
{

    const auto report = [this](const QString& failure) {
        if (!std::exchange(m_isFailing, !failure.isEmpty()) && m_isFailing)
            Q_EMIT failed(
                tr("Fushi cannot keep its safety copy of your work, so save often. %1").arg(failure));
    };
    if (!m_lock &&
        !(QDir().mkpath(m_folder) &&
          takeOver(QDir(m_folder).filePath(QUuid::createUuid().toString(QUuid::Id128) + ".fushi")))) {
        report(describe(FileError(m_folder, tr("this folder cannot be written."))));
        return;
    }
    callLater(m_writer, [this, report, copyPath = m_copyPath, copy = m_copy, project = m_document.project(),
                         projectPath = m_document.path()] {
        QString failure;
        try {
            writeAtomically(originFileOf(copyPath), projectPath.toUtf8());
            copy->write(project);
        } catch (const std::exception& error) {
            failure = describe(error);
        }
        callLater(this, [report, failure] { report(failure); });
    });
}

void Autosave::removeCopy()
{
    m_timer.stop();
    m_copy.reset();
    if (m_lock)
        callLater(m_writer, [copyPath = m_copyPath, lock = std::shared_ptr(std::move(m_lock))] {
            removeFilesOf(copyPath);
        });
}

std::vector<Autosave::Leftover> Autosave::leftovers() const
{
    std::vector<Leftover> found;
    for (const QFileInfo& copy : QDir(m_folder).entryInfoList({"*.fushi"}, QDir::Files, QDir::Time)) {
        QFile origin(originFileOf(copy.filePath()));
        if (lockOn(copy.filePath()))
            found.push_back(
                {copy.filePath(),
                 origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : QString(),
                 copy.lastModified()});
    }
    return found;
}

void Autosave::recover(const Leftover& leftover)
{
    Project project;
    try {
        project = RecoveryCopy(leftover.copyPath).read();
    } catch (const FileError&) {
        QFile::rename(leftover.copyPath, leftover.copyPath + ".damaged");
        QFile::remove(originFileOf(leftover.copyPath));
        throw;
    }
    // Saving must not put this work over a file that was saved after it.
    const bool isOvertaken = QFileInfo(leftover.projectPath).lastModified() > leftover.time;
    removeCopy();
    m_document.reset(std::move(project), isOvertaken ? QString() : leftover.projectPath, Document::Saved::No);
    takeOver(leftover.copyPath);
}

void Autosave::discard(const Leftover& leftover)
{
    if (const std::unique_ptr<QLockFile> lock = lockOn(leftover.copyPath))
        removeFilesOf(leftover.copyPath);
}

} // namespace fushi
