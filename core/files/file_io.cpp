#include "core/files/file_io.h"

#include "core/files/file_error.h"

#include <QCoreApplication>
#include <QDir>
#include <QSaveFile>

#include <filesystem>

namespace fushi {
namespace {

struct FileIo {
    Q_DECLARE_TR_FUNCTIONS(FileIo)
};

} // namespace

void openForReading(QFile& file)
{
    const QFileInfo info(file.fileName());
    if (!info.exists())
        throw FileError(file.fileName(), FileIo::tr("there is no such file."));
    if (!info.isFile())
        throw FileError(file.fileName(), FileIo::tr("this is a folder or a device, not a file."));
    if (!file.open(QIODevice::ReadOnly))
        throw FileError(file.fileName(), FileIo::tr("it cannot be read (%1).").arg(file.errorString()));
    if (file.size() == 0)
        throw FileError(file.fileName(), FileIo::tr("the file is empty."));
}

QByteArray readFile(const QString& path, qint64 mostBytes)
{
    QFile file(path);
    openForReading(file);
    if (file.size() > mostBytes)
        throw FileError(path, FileIo::tr("it is larger than %1 MB, the limit for this kind of file.")
                                  .arg(mostBytes / megabyte));
    QByteArray content = file.readAll();
    if (file.error() != QFileDevice::NoError)
        throw FileError(path, FileIo::tr("it cannot be read (%1).").arg(file.errorString()));
    return content;
}

void writeAtomically(const QString& path, const std::function<void(QFileDevice&)>& write)
{
    const QFileInfo info(path);
    if (!info.dir().exists())
        throw FileError(path, FileIo::tr("it cannot be written, as its folder does not exist."));
    if (info.exists() && !info.isFile())
        throw FileError(path, FileIo::tr("this is a folder or a device, not a file."));
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        write(file);
        // QSaveFile::commit overlooks a failure of its own last flush, and would put a cut file in place.
        if (file.error() == QFileDevice::NoError && file.flush() && file.commit())
            return;
    }
    throw FileError(path, FileIo::tr("it cannot be written (%1).").arg(file.errorString()));
}

void writeAtomically(const QString& path, const QByteArray& content)
{
    writeAtomically(path, [&](QFileDevice& file) { file.write(content); });
}

void makeFolder(const QString& path)
{
    if (!QDir().mkpath(path))
        throw FileError(path, FileIo::tr("this folder cannot be made."));
}

void moveFolder(const QString& from, const QString& to)
{
    if (QFileInfo::exists(to))
        throw FileError(to, FileIo::tr("it exists already."));
    makeFolder(QFileInfo(to).path());
    if (QDir().rename(from, to))
        return;
    // No renaming leads to another disk.
    std::error_code error;
    std::filesystem::copy(QDir(from).filesystemPath(), QDir(to).filesystemPath(),
                          std::filesystem::copy_options::recursive, error);
    QDir(error ? to : from).removeRecursively();
    if (error)
        throw FileError(
            to,
            FileIo::tr("it cannot be written (%1).").arg(QString::fromLocal8Bit(error.message().c_str())));
}

bool isSameFile(const QString& path, const QString& otherPath)
{
    const QString canonical = QFileInfo(path).canonicalFilePath();
    return !canonical.isEmpty() && canonical == QFileInfo(otherPath).canonicalFilePath();
}

QString distinctNameOf(const QString& path, const QStringList& others)
{
    const auto tailOf = [](const QString& whole, int count) { return whole.section(u'/', -count); };
    int count = 1;
    for (const QString& other : others) {
        while (other != path && tailOf(other, count) == tailOf(path, count))
            ++count;
    }
    return QDir::toNativeSeparators(tailOf(path, count));
}

QString extensionOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

} // namespace fushi
