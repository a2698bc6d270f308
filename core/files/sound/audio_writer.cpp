#include "core/files/sound/audio_writer.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sound/audio_file.h"
#include "core/files/sound/sound_file.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"

#include <QCoreApplication>

#include <cmath>

namespace fushi {
namespace {

struct AudioWriter {
    Q_DECLARE_TR_FUNCTIONS(AudioWriter)
};

/// Sound of any number of channels, read as interleaved frames.
struct FrameSource {
    int sampleRate;
    int channelCount;
    std::function<void(SampleIndex first, std::span<float> samples)> read;
};

/// Stops when `use` returns false.
void forEachChunk(const FrameSource& audio, TimeSpan span, Progress& progress,
                  const std::function<bool(std::span<float>)>& use)
{
    // Long enough to keep every core busy where the audio is synthesised as it is read.
    const SampleIndex chunkLength = SampleIndex{8} * coreCount() * audio.sampleRate / audio.channelCount;
    const SampleIndex end = std::llround(span.endSeconds * audio.sampleRate);
    for (SampleIndex first = std::llround(span.startSeconds * audio.sampleRate); first < end;
         first += chunkLength) {
        const SampleIndex length = std::min(chunkLength, end - first);
        std::vector<float> chunk(length * audio.channelCount);
        audio.read(first, chunk);
        if (!use(chunk))
            return;
        progress.advance(static_cast<double>(length) / audio.sampleRate);
    }
}

void writeFrames(const QString& path, const FrameSource& audio, TimeSpan span, Progress& progress)
{
    if (!isWritableAudio(path))
        throw FileError(path, AudioWriter::tr("sound is written as .wav or .flac."));
    const bool isFlac = extensionOf(path) == "flac";
    constexpr int mostFlacChannels = 8;
    if (isFlac && audio.channelCount > mostFlacChannels)
        throw FileError(path,
                        AudioWriter::tr("FLAC holds at most %1 channels; write .wav.").arg(mostFlacChannels));
    progress.expect((isFlac ? 2 : 1) * span.lengthSeconds());

    writeAtomically(path, [&](QFileDevice& device) {
        float peak = 1;
        if (isFlac) {
            forEachChunk(audio, span, progress, [&](std::span<float> chunk) {
                for (const float sample : chunk)
                    peak = std::max(peak, std::abs(sample));
                return true;
            });
        }
        constexpr double mostWavSamples = 1e9; // 4 GB
        const int wav = span.lengthSeconds() * audio.sampleRate * audio.channelCount < mostWavSamples
                            ? SF_FORMAT_WAV
                            : SF_FORMAT_RF64;
        SF_INFO info{};
        info.samplerate = audio.sampleRate;
        info.channels = audio.channelCount;
        info.format = isFlac ? SF_FORMAT_FLAC | SF_FORMAT_PCM_24 : wav | SF_FORMAT_FLOAT;
        const SoundFile file = openSoundFile(device, SFM_WRITE, info);
        bool isWritten = file != nullptr;
        if (isWritten) {
            // The peak chunk holds the time of day, and the same sound should give the same file.
            sf_command(file.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
            forEachChunk(audio, span, progress, [&](std::span<float> chunk) {
                for (float& sample : chunk)
                    sample /= peak;
                isWritten = sf_write_float(file.get(), chunk.data(), std::ssize(chunk)) == std::ssize(chunk);
                return isWritten;
            });
        }
        if (!isWritten) {
            const bool isDiskFault = device.error() != QFileDevice::NoError;
            throw FileError(path, AudioWriter::tr("it cannot be written (%1).")
                                      .arg(isDiskFault ? device.errorString()
                                                       : QString::fromUtf8(sf_strerror(file.get()))));
        }
    });
}

} // namespace

bool isWritableAudio(const QString& path)
{
    return extensionOf(path) == "wav" || extensionOf(path) == "flac";
}

void copyAudio(const QString& path, const AudioFile& file, Progress& progress)
{
    const auto read = [&](SampleIndex first, std::span<float> samples) { file.readFrames(first, samples); };
    writeFrames(path, {file.sampleRate(), file.channelCount(), read}, {0, file.durationSeconds()}, progress);
}

void writeAudio(const QString& path, const AudioSource& audio, TimeSpan span, Progress& progress)
{
    const auto read = [&](SampleIndex first, std::span<float> samples) { audio.read(first, samples); };
    writeFrames(path, {audio.sampleRate(), 1, read}, span, progress);
}

void writeAudio(const QString& path, const AudioSource& audio, Progress& progress)
{
    writeAudio(path, audio, {0, audio.durationSeconds()}, progress);
}

} // namespace fushi
