#include "core/project/moved_recordings.h"

#include "core/files/sound/audio_file.h"

#include <QDir>

namespace fushi {

std::map<TakeId, QString> recordingsMovedWith(const Takes& takes, const QString& oldPath,
                                              const QString& newPath)
{
    const QDir oldFolder = QFileInfo(oldPath).absoluteDir();
    const QDir newFolder = QFileInfo(newPath).absoluteDir();
    std::map<TakeId, QString> paths;
    for (const Shared<Take>& take : takes) {
        if (!take->audio || QFileInfo::exists(take->audio->path))
            continue;
        const QString& path = take->audio->path;
        for (const QString& relative : {oldFolder.relativeFilePath(path), QFileInfo(path).fileName()}) {
            if (const QString candidate = QDir::cleanPath(newFolder.absoluteFilePath(relative));
                AudioFile::fingerprintAt(candidate) == take->audio->fingerprint)
                paths.emplace(take->id, candidate);
        }
    }
    return paths;
}

void usePaths(Project& project, const std::map<TakeId, QString>& paths)
{
    for (Shared<Take>& stored : project.takes) {
        if (!stored->audio || !paths.contains(stored->id))
            continue;
        Take take = *stored;
        take.audio->path = paths.at(take.id);
        stored = std::move(take);
    }
}

} // namespace fushi
