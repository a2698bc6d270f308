#include "core/project/take_audio.h"

#include "core/files/file_error.h"
#include "core/files/sound/audio_file.h"

#include <QFileInfo>

namespace fushi {

OpenTake takeOfRecording(const QString& path, int channel, Progress& progress)
{
    const auto file = std::make_shared<const AudioFile>(path, progress);
    Take take;
    take.name = QFileInfo(path).completeBaseName();
    take.audio = AudioReference{.path = QFileInfo(path).absoluteFilePath(),
                                .fingerprint = file->fingerprint(),
                                .durationSeconds = file->durationSeconds(),
                                .sampleRate = file->sampleRate(),
                                .channelCount = file->channelCount(),
                                .channel = channel};
    return {std::move(take), mixChannels(file, channel)};
}

MonoAudio openAudio(const AudioReference& reference, Progress& progress)
{
    const auto file = std::make_shared<const AudioFile>(reference.path, progress);
    if (file->fingerprint() != reference.fingerprint)
        throw FileError(reference.path, AudioFile::tr("it has changed since the take was made from it."));
    return mixChannels(file, reference.channel);
}

} // namespace fushi
