#include "core/files/sound/audio_file.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sound/cue_marks.h"
#include "core/files/sound/ffmpeg_decoder.h"
#include "core/files/sound/mpeg_decoder.h"
#include "core/files/sound/sndfile_decoder.h"
#include "core/music/parameter_limits.h"
#include "core/signal/progress.h"

#include <QCryptographicHash>
#include <QDir>
#include <QTemporaryFile>

#include <bit>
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

/// With the decoder that keeps its time best.
DecodingFindings decodeInto(QFile& decoded, const QString& path, Decoding decoding, Progress& progress)
{
    QFile file(path);
    openForReading(file);
    const auto withFfmpeg = [&] { return decodeWithFfmpeg(path, decoding, decoded.fileName(), progress); };
    const auto withMpg123 = [&] { return decodeMpegAudio(file, decoding, decoded, progress); };
    std::optional<DecodingFindings> findings;
    if (mayBeMpegAudio(file)) {
        // Takes that do not keep time were made with ffmpeg, and must lose just what it loses.
        findings = decoding.keepsTime ? withMpg123() : withFfmpeg();
        if (!findings)
            findings = decoding.keepsTime ? withFfmpeg() : withMpg123();
    } else {
        findings = decodeWithSndfile(file, decoded, progress);
        if (!findings || (decoding.keepsTime && (findings->mayHaveLostTime || findings->isCutShort))) {
            if (std::optional<DecodingFindings> better = withFfmpeg())
                findings = std::move(better);
        }
    }
    if (!findings)
        throw FileError(path, AudioFile::tr("it is damaged, or is in a format that needs the ffmpeg program, "
                                            "which is not installed."));
    return *findings;
}

int bytesPerSample(const SF_INFO& info)
{
    switch (info.format & SF_FORMAT_SUBMASK) {
    case SF_FORMAT_PCM_16: return 2;
    case SF_FORMAT_PCM_24: return 3;
    case SF_FORMAT_PCM_32:
    case SF_FORMAT_FLOAT: return 4;
    case SF_FORMAT_DOUBLE: return 8;
    default: return 1;
    }
}

} // namespace

AudioFile::AudioFile(const QString& path, Progress& progress, Decoding decoding)
    : m_path(path), m_decoding(decoding)
{
    auto file = std::make_unique<QFile>(path);
    openForReading(*file);
    m_fingerprint = fingerprintOf(*file);
    if (mayBeMpegAudio(*file) || !openInPlace(std::move(file))) {
        auto decoded = std::make_unique<QTemporaryFile>(QDir::temp().filePath("fushi-XXXXXX.au"));
        if (!decoded->open())
            throw FileError(
                path, tr("it cannot be decoded into the temporary folder (%1).").arg(decoded->errorString()));
        const QString decodedPath = decoded->fileName();
        m_findings = decodeInto(*decoded, path, decoding, progress);
        m_temporary = std::move(decoded);
        file = std::make_unique<QFile>(decodedPath);
        if (!file->open(QIODevice::ReadOnly) || !openInPlace(std::move(file)))
            throw FileError(path, tr("it holds no sound."));
        // Where the system lets an open file be removed, even a crash then leaves nothing behind.
        QFile::remove(decodedPath);
        readAroundCodedSamples();
    }
    if (m_findings.tracks.isEmpty())
        m_findings.tracks << QString();
    if (decoding.track >= m_findings.tracks.size())
        throw FileError(path, tr("it has no sound track %1.").arg(decoding.track + 1));
    checkLimits();
}

bool AudioFile::openInPlace(std::unique_ptr<QFile> file)
{
    SF_INFO info{};
    SoundFile sound = openSoundFile(*file, SFM_READ, info);
    if (!sound || !seeksExactly(info))
        return false;
    readAroundSamples(*file, sound, info);
    // A header may promise more than a cut file holds.
    std::vector<float> lastFrame(info.channels);
    if (!sound || info.frames <= 0 || sf_seek(sound.get(), info.frames - 1, SEEK_SET) < 0 ||
        sf_readf_float(sound.get(), lastFrame.data(), 1) != 1)
        return false;
    m_file = std::move(file);
    m_sound = std::move(sound);
    m_info = info;
    return true;
}

void AudioFile::readAroundSamples(QFile& file, SoundFile& sound, SF_INFO& info)
{
    const qint64 start = file.pos(); // libsndfile stands at the first sample
    const std::optional<ChunkReader> reader = ChunkReader::of(file);
    if (!reader)
        return;
    const qint64 frameBytes = qint64{bytesPerSample(info)} * info.channels;
    const qint64 declaredEnd =
        std::min(start + std::min<qint64>(info.frames, file.size()) * frameBytes, file.size());
    const qint64 end = reader->endOfSamples(declaredEnd);
    std::vector<Chunk> chunks = reader->after(end);
    m_findings.isCutShort = ChunkReader::holdSound(chunks);
    std::ranges::move(reader->before(start), std::back_inserter(chunks));
    m_cues = cueTierOf(*reader, chunks, info.samplerate);
    if (end == declaredEnd)
        return;
    // A size of 0 is no slip: it is how a program writes a stream whose end it does not know.
    if (info.frames > 0)
        m_findings.unannouncedSeconds =
            static_cast<double>(end - declaredEnd) / static_cast<double>(frameBytes) / info.samplerate;
    if (info.frames > 0 && !m_decoding.keepsTime)
        return;
    const bool isSwapped = sf_command(sound.get(), SFC_RAW_DATA_NEEDS_ENDSWAP, nullptr, 0) == SF_TRUE;
    const bool isBigEndian = isSwapped == (std::endian::native == std::endian::little);
    info.format =
        SF_FORMAT_RAW | (info.format & SF_FORMAT_SUBMASK) | (isBigEndian ? SF_ENDIAN_BIG : SF_ENDIAN_LITTLE);
    sound.reset();
    file.seek(start);
    sound = openSoundFile({&file, start, end}, SFM_READ, info);
}

void AudioFile::readAroundCodedSamples()
{
    QFile file(m_path);
    openForReading(file);
    const std::optional<ChunkReader> reader = ChunkReader::of(file);
    if (!reader)
        return;
    const std::vector<Chunk> chunks = reader->before(file.size());
    m_cues = cueTierOf(*reader, chunks, sampleRate());
    const auto samples = std::ranges::find_if(
        chunks, [](const Chunk& one) { return one.name == "data" || one.name == "SSND"; });
    if (samples != chunks.end() && samples->size > 0) {
        const qint64 end = samples->start + samples->size;
        m_findings.isCutShort =
            reader->endOfSamples(end) != end || ChunkReader::holdSound({samples + 1, chunks.end()});
    }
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

QString AudioFile::fingerprintAt(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? fingerprintOf(file) : QString();
}

QStringList AudioFile::usualExtensions()
{
    return {"wav", "flac", "aif", "aiff", "aifc", "mp3", "mp2", "m4a",  "m4b", "qta", "aac",
            "wma", "ogg",  "oga", "opus", "caf",  "au",  "w64", "rf64", "bwf", "amr", "3gp",
            "mp4", "mov",  "m4v", "mkv",  "webm", "avi", "wmv", "mpg",  "mts", "m2ts"};
}

bool AudioFile::holdsSound(const QString& path, Progress& progress)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    // Text and pictures are common beside recordings, and not worth starting ffmpeg for.
    constexpr qint64 openingBytes = 512;
    const QByteArray start = file.peek(openingBytes);
    const bool isText =
        std::ranges::none_of(start, [](char byte) { return static_cast<quint8>(byte) < '\t'; });
    if (isText || start.startsWith("\xFF\xD8\xFF") || start.startsWith("\x89PNG") || start.startsWith("PK"))
        return false;
    SF_INFO info{};
    if (mayBeMpegAudio(file) ? start.startsWith("ID3") : openSoundFile(file, SFM_READ, info) != nullptr)
        return true;
    return ffmpegFindsSound(path, progress);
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
