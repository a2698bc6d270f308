#include "core/project/take_audio.h"

#include "core/files/file_error.h"
#include "core/files/sound/audio_file.h"

#include <QFileInfo>

namespace fushi {

OpenTake takeOfRecording(const QString& path, int channel, Progress& progress, Decoding decoding)
{
    return takeOfRecording(std::make_shared<const AudioFile>(path, progress, decoding), channel);
}

OpenTake takeOfRecording(const std::shared_ptr<const AudioFile>& file, int channel)
{
    const QString& path = file->path();
    Take take;
    take.name = QFileInfo(path).completeBaseName();
    take.audio = AudioReference{.path = QFileInfo(path).absoluteFilePath(),
                                .fingerprint = file->fingerprint(),
                                .durationSeconds = file->durationSeconds(),
                                .sampleRate = file->sampleRate(),
                                .channelCount = file->channelCount(),
                                .channel = channel,
                                .decoding = file->decoding()};
    if (!file->cues().marks.isEmpty())
        take.tiers = {file->cues()};
    return {std::move(take), mixChannels(file, channel)};
}

OpenTake reopenedWith(const AudioReference& reference, int channel, int track, Progress& progress)
{
    OpenTake open = takeOfRecording(reference.path, channel, progress, {track, reference.decoding.keepsTime});
    if (open.take.audio->fingerprint != reference.fingerprint)
        throw FileError(reference.path, AudioFile::tr("it has changed since the take was made from it."));
    return open;
}

MonoAudio openAudio(const AudioReference& reference, Progress& progress)
{
    return reopenedWith(reference, reference.channel, reference.decoding.track, progress).audio;
}

QString soundTrackLabel(const QStringList& tracks, int track)
{
    const QString number = QString::number(track + 1);
    return tracks.value(track).isEmpty() ? number : number + " (" + tracks[track] + u')';
}

QStringList remarksOnRecording(QStringList damage, const QStringList& tracks, int track, RemarksFor reader)
{
    if (tracks.size() > 1)
        damage << (reader == RemarksFor::Window
                       ? AudioFile::tr("This is sound track %2 of %1. The Pitch tab offers the others.")
                       : AudioFile::tr("Sound track %2 of %1 was taken; --track chooses another."))
                      .arg(tracks.size())
                      .arg(soundTrackLabel(tracks, track));
    return damage;
}

} // namespace fushi
