#include "core/files/sound/audio_file.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sound/ffmpeg_decoder.h"
#include "core/music/parameter_limits.h"
#include "core/signal/progress.h"

#include <QCryptographicHash>
#include <QDir>
#include <QTemporaryFile>

#include <cmath>

namespace fushi {
namespace {

QString fingerprintOf(QFile& file)
{
    constexpr qint64 pieceCount = 64;
    constexpr qint64 pieceBytes = 8192;
    QCryptographicHash hash(QCryptographicHash::Sha256);
    hash.addData(QByteArray::number(file.size()));
    for (qint64 piece = 0; piece < pieceCount; ++piece) {
        file.seek(std::max<qint64>(file.size() - pieceBytes, 0) * piece / (pieceCount - 1));
        hash.addData(file.read(pieceBytes));
    }
    file.seek(0);
    return QString::fromLatin1(hash.result().toHex());
}

bool seeksExactly(const SF_INFO& info)
{
    constexpr std::array plain{SF_FORMAT_PCM_S8, SF_FORMAT_PCM_U8, SF_FORMAT_PCM_16,
                               SF_FORMAT_PCM_24, SF_FORMAT_PCM_32, SF_FORMAT_FLOAT,
                               SF_FORMAT_DOUBLE, SF_FORMAT_ULAW,   SF_FORMAT_ALAW};
    return info.seekable != 0 && std::ranges::find(plain, info.format & SF_FORMAT_SUBMASK) != plain.end();
}

/// libsndfile cuts short an MP3 of variable rate that has no index, and its decoder prints warnings.
bool isMpegAudio(QFile& file)
{
    const QByteArray start = file.peek(3);
    const bool hasFrameSync = start.size() == 3 && start[0] == '\xFF' && (start[1] & 0xE0) == 0xE0;
    return start == "ID3" || hasFrameSync || extensionOf(file.fileName()) == "mp3";
}

/// Decodes a format that libsndfile reads but cannot seek in. Returns false for any other.
bool decodeWithSndfile(const QString& path, QFileDevice& decoded, Progress& progress)
{
    QFile file(path);
    openForReading(file);
    SF_INFO info{};
    const SoundFile input = isMpegAudio(file) ? nullptr : openSoundFile(file, SFM_READ, info);
    if (!input || info.frames <= 0 || seeksExactly(info))
        return false;
    if ((info.format & SF_FORMAT_SUBMASK) == SF_FORMAT_OPUS) {
        // Opus is coded at 48 kHz whatever rate its header recalls, and other programs count samples so.
        int opusRate = 48000;
        sf_command(input.get(), SFC_SET_ORIGINAL_SAMPLERATE, &opusRate, sizeof(opusRate));
        sf_command(input.get(), SFC_GET_CURRENT_SF_INFO, &info, sizeof(info));
    }
    const double mostFrames = (limits::seconds.most + 1) * info.samplerate;
    info.format = SF_FORMAT_AU | SF_FORMAT_FLOAT;
    SoundFile output = openSoundFile(decoded, SFM_WRITE, info);
    constexpr sf_count_t blockFrames = 16384;
    std::vector<float> block(blockFrames * info.channels);
    for (sf_count_t total = 0; output && static_cast<double>(total) < mostFrames; total += blockFrames) {
        const sf_count_t count = sf_readf_float(input.get(), block.data(), blockFrames);
        if (count <= 0 || sf_writef_float(output.get(), block.data(), count) != count)
            break;
        progress.advance(0);
    }
    output.reset();
    if (decoded.error() != QFileDevice::NoError || !decoded.flush())
        throw FileError(path, AudioFile::tr("there is no room in the temporary folder to decode it."));
    return true;
}

} // namespace

AudioFile::AudioFile(const QString& path, Progress& progress) : m_path(path)
{
    auto file = std::make_unique<QFile>(path);
    openForReading(*file);
    m_fingerprint = fingerprintOf(*file);
    if (isMpegAudio(*file) || !openInPlace(std::move(file))) {
        auto decoded = std::make_unique<QTemporaryFile>(QDir::temp().filePath("fushi-XXXXXX.au"));
        if (!decoded->open())
            throw FileError(
                path, tr("it cannot be decoded into the temporary folder (%1).").arg(decoded->errorString()));
        const QString decodedPath = decoded->fileName();
        if (!decodeWithSndfile(path, *decoded, progress))
            decodeWithFfmpeg(path, decodedPath, progress);
        m_temporary = std::move(decoded);
        file = std::make_unique<QFile>(decodedPath);
        if (!file->open(QIODevice::ReadOnly) || !openInPlace(std::move(file)))
            throw FileError(path, tr("it holds no sound."));
        // Where the system lets an open file be removed, even a crash then leaves nothing behind.
        QFile::remove(decodedPath);
    }
    checkLimits();
}

bool AudioFile::openInPlace(std::unique_ptr<QFile> file)
{
    SF_INFO info{};
    SoundFile sound = openSoundFile(*file, SFM_READ, info);
    if (!sound || !seeksExactly(info) || info.frames <= 0)
        return false;
    // A header may promise more than a cut file holds.
    std::vector<float> lastFrame(info.channels);
    if (sf_seek(sound.get(), info.frames - 1, SEEK_SET) < 0 ||
        sf_readf_float(sound.get(), lastFrame.data(), 1) != 1)
        return false;
    m_file = std::move(file);
    m_sound = std::move(sound);
    m_info = info;
    return true;
}

void AudioFile::checkLimits() const
{
    if (sampleRate() < lowestSampleRate || sampleRate() > highestSampleRate)
        throw FileError(m_path, tr("its sample rate, %1 Hz, lies outside %2 to %3 Hz.")
                                    .arg(sampleRate())
                                    .arg(lowestSampleRate)
                                    .arg(highestSampleRate));
    if (!limits::seconds.holds(durationSeconds()))
        throw FileError(m_path, tr("it is longer than 12 hours."));
}

QStringList AudioFile::usualExtensions()
{
    return {"wav", "flac", "aif",  "aiff", "aifc", "mp3", "m4a", "aac", "wma",  "ogg", "oga", "opus", "caf",
            "au",  "w64",  "rf64", "bwf",  "mp4",  "mov", "m4v", "mkv", "webm", "avi", "wmv", "mpg",  "mts"};
}

void AudioFile::readFrames(SampleIndex first, std::span<float> samples) const
{
    const sf_count_t count = std::ssize(samples) / channelCount();
    {
        const std::scoped_lock lock(m_mutex);
        const bool isRead = (m_position == first || sf_seek(m_sound.get(), first, SEEK_SET) == first) &&
                            sf_readf_float(m_sound.get(), samples.data(), count) == count;
        m_position = isRead ? first + count : -1;
        if (!isRead)
            throw FileError(m_path,
                            tr("it is damaged at %1 s, or its disk has gone.").arg(first / sampleRate()));
    }
    constexpr float loudest = 65536; // some programs write floats on the 16-bit scale
    for (float& sample : samples)
        sample = std::abs(sample) <= loudest ? sample : 0; // false for NaN too
}

} // namespace fushi
