#include "core/studies/corpus/packing.h"

#include "core/files/file_error.h"
#include "core/files/sound/audio_file.h"
#include "core/project/project_file.h"
#include "core/project/study.h"
#include "core/signal/progress.h"

#include <QDirIterator>
#include <QTemporaryDir>

#include <zip.h>

namespace fushi {
namespace {

/// The files of a pack, by their names in it.
class PackList {
public:
    /// A file or a whole folder. It keeps its name; one whose name is taken goes into a numbered folder.
    QString add(const QString& path, const QString& folder)
    {
        const QFileInfo info(path);
        const QString source = info.exists() ? info.canonicalFilePath() : path;
        if (m_places.contains(source))
            return m_places.at(source);
        QString place = folder + u'/' + info.fileName();
        for (int number = 2; !m_taken.insert(place.toCaseFolded()).second; ++number)
            place = QString("%1 %2/%3").arg(folder, QString::number(number), info.fileName());
        if (info.isFile())
            m_files[place] = source;
        for (QDirIterator inner(source, QDir::Files | QDir::NoSymLinks, QDirIterator::Subdirectories);
             info.isDir() && inner.hasNext();) {
            const QString file = inner.next();
            m_files[place + u'/' + QDir(source).relativeFilePath(file)] = file;
        }
        return m_places[source] = place;
    }

    std::map<QString, QString>& files() { return m_files; }

private:
    std::map<QString, QString> m_places; ///< by source
    std::set<QString> m_taken;
    std::map<QString, QString> m_files;
};

/// libzip writes beside the file, and puts the archive in its place only when it is whole.
void writeZip(const QString& path, const QString& folder, const std::map<QString, QString>& files,
              Progress& progress)
{
    std::unique_ptr<zip_t, decltype(&zip_discard)> zip(
        zip_open(path.toUtf8().constData(), ZIP_CREATE | ZIP_TRUNCATE, nullptr), zip_discard);
    const auto failure = [&] {
        return FileError(path, Corpus::tr("it cannot be written (%1).")
                                   .arg(zip ? QString::fromUtf8(zip_strerror(zip.get())) : "libzip"));
    };
    if (!zip)
        throw failure();
    for (const auto& [name, file] : files) {
        zip_source_t* const source = zip_source_file(zip.get(), file.toUtf8().constData(), 0, 0);
        const zip_int64_t index =
            source == nullptr ? -1
                              : zip_file_add(zip.get(), QString(folder + u'/' + name).toUtf8().constData(),
                                             source, ZIP_FL_ENC_UTF_8);
        if (index < 0) {
            zip_source_free(source);
            throw failure();
        }
        // Sound hardly shrinks.
        zip_set_file_compression(zip.get(), index, isProjectFile(name) ? ZIP_CM_DEFLATE : ZIP_CM_STORE, 0);
    }
    zip_register_cancel_callback_with_state(
        zip.get(), [](zip_t*, void* state) { return static_cast<Progress*>(state)->isCancelled() ? 1 : 0; },
        nullptr, &progress);
    if (zip_close(zip.get()) != 0) {
        progress.advance(0);
        throw failure();
    }
    std::ignore = zip.release(); // closing has freed it
}

} // namespace

QStringList packProject(const QString& zipPath, Project project, const QString& projectName,
                        Progress& progress)
{
    refuseToOverwriteRecordings(project, zipPath);
    const QTemporaryDir
        staging; // only the project is written there; its paths lead to where the files will be
    if (!staging.isValid())
        throw FileError(zipPath, Corpus::tr("it cannot be written (%1).").arg(staging.errorString()));
    PackList list;
    for (Shared<Take>& stored : project.takes) {
        if (!stored->audio)
            continue;
        Take take = *stored;
        if (AudioFile::fingerprintAt(take.audio->path) != take.audio->fingerprint)
            throw FileError(take.audio->path,
                            Corpus::tr("the recording of %1 is missing or has changed. Locate it, "
                                       "or remove the take, and pack again.")
                                .arg(quoted(take.name)));
        take.audio->path = staging.filePath(list.add(take.audio->path, "recordings"));
        stored = std::move(take);
    }
    QStringList remarks;
    for (const auto remarkOn : ofStudies(&Study::remarkOnSharing))
        remarks << remarkOn(project);
    remarks.removeAll(QString());
    for (const auto moveFiles : ofStudies(&Study::moveFiles)) {
        moveFiles(project, [&](const QString& path, const QString& folder) {
            if (!QFileInfo::exists(path))
                remarks << Corpus::tr("%1 is missing, and is not in the pack.")
                               .arg(QDir::toNativeSeparators(path));
            return staging.filePath(list.add(path, folder));
        });
    }
    const QString projectFile = projectName + ".fushi";
    writeProject(list.files()[projectFile] = staging.filePath(projectFile), project);
    writeZip(zipPath, projectName, list.files(), progress);
    remarks.removeDuplicates();
    return remarks;
}

} // namespace fushi
