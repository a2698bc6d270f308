#include "core/files/sound/mpeg_decoder.h"

#include "core/files/file_io.h"
#include "core/files/sound/decoded_copy.h"
#include "core/signal/progress.h"

#include <mpg123.h>

#include <cmath>

namespace fushi {
namespace {

/// Steps through a file's frames.
class MpegReader {
public:
    /// With a rate and channels, all frames are decoded to those.
    explicit MpegReader(QFile& file, long sampleRate = 0, int channelCount = 0)
        : m_handle(mpg123_new(nullptr, nullptr), mpg123_delete)
    {
        if (!m_handle)
            throw std::bad_alloc();
        mpg123_param(get(), MPG123_ADD_FLAGS, MPG123_QUIET | MPG123_SKIP_ID3V2 | MPG123_FORCE_FLOAT, 0);
        mpg123_param(get(), MPG123_RESYNC_LIMIT, -1, 0);
        if (sampleRate > 0) {
            mpg123_format_none(get());
            mpg123_format(get(), sampleRate, channelCount, MPG123_ENC_FLOAT_32);
        }
        mpg123_replace_reader_handle(get(), readBytes, seekBytes, nullptr);
        file.seek(0);
        mpg123_open_handle(get(), &file);
    }

    mpg123_handle* get() const { return m_handle.get(); }

    bool next() const
    {
        const int status = mpg123_framebyframe_next(get());
        return status == MPG123_OK || status == MPG123_NEW_FORMAT;
    }

    std::span<const float> decode() const
    {
        off_t number = 0;
        unsigned char* bytes = nullptr;
        std::size_t count = 0;
        if (mpg123_framebyframe_decode(get(), &number, &bytes, &count) != MPG123_OK)
            return {};
        return {reinterpret_cast<const float*>(bytes), count / sizeof(float)};
    }

private:
    static mpg123_ssize_t readBytes(void* file, void* bytes, std::size_t count)
    {
        return static_cast<QFile*>(file)->read(static_cast<char*>(bytes), static_cast<qint64>(count));
    }

    static off_t seekBytes(void* device, off_t offset, int whence)
    {
        QFile& file = *static_cast<QFile*>(device);
        const qint64 place =
            offset + (whence == SEEK_SET ? 0 : (whence == SEEK_CUR ? file.pos() : file.size()));
        return place >= 0 && file.seek(place) ? static_cast<off_t>(place) : -1;
    }

    std::unique_ptr<mpg123_handle, decltype(&mpg123_delete)> m_handle;
};

/// Frames with nothing between them.
struct FrameRun {
    qint64 startByte;
    qint64 endByte;
    qint64 frameCount;
    long sampleRate;
    int samplesPerFrame;
    int channelCount;
    double lostFrames = 0; ///< before it
};

struct MpegLayout {
    std::vector<FrameRun> runs;
    qint64 declaredFrames = 0; ///< 0 without a header that counts them
    qint64 frameCount = 0;
    qint64 byteCount = 0;
    bool variesBitRate = false;
};

MpegLayout scanFrames(QFile& file, Progress& progress)
{
    const MpegReader reader(file);
    MpegLayout layout;
    for (int bitRate = 0; reader.next(); progress.advance(0)) {
        mpg123_frameinfo frame{};
        mpg123_info(reader.get(), &frame);
        long encoderDelay = -1;
        if (layout.runs.empty() &&
            mpg123_getstate(reader.get(), MPG123_ENC_DELAY, &encoderDelay, nullptr) == MPG123_OK &&
            encoderDelay >= 0)
            layout.declaredFrames = mpg123_framelength(reader.get());
        const qint64 start = mpg123_framepos(reader.get());
        if (layout.runs.empty() || layout.runs.back().endByte != start)
            layout.runs.push_back({start, start, 0, frame.rate, mpg123_spf(reader.get()), 1});
        FrameRun& run = layout.runs.back();
        run.endByte += frame.framesize;
        run.channelCount = frame.mode == MPG123_M_MONO ? run.channelCount : 2;
        layout.variesBitRate |= std::exchange(bitRate, frame.bitrate) != frame.bitrate && run.frameCount > 3;
        ++run.frameCount;
    }
    // Damaged bytes look like a frame now and then, but hardly like three in a row.
    std::erase_if(layout.runs, [](const FrameRun& run) { return run.frameCount < 3; });
    for (const FrameRun& run : layout.runs) {
        layout.frameCount += run.frameCount;
        layout.byteCount += run.endByte - run.startByte;
    }
    return layout;
}

/// As lies between two files that were joined.
bool isTagAt(QFile& file, qint64 place)
{
    file.seek(place);
    const QByteArray start = file.read(8);
    return start.startsWith("ID3") || start.startsWith("TAG") || start == "APETAGEX" || start == "LYRICSBE";
}

/// Gives each run the number of frames that were lost before it.
void measureGaps(QFile& file, MpegLayout& layout, DecodingFindings& findings)
{
    const double frameBytes = static_cast<double>(layout.byteCount) / static_cast<double>(layout.frameCount);
    double lostFrames = 0;
    int gapCount = 0;
    for (std::size_t index = 1; index < layout.runs.size(); ++index) {
        const qint64 start = layout.runs[index - 1].endByte;
        if (isTagAt(file, start))
            continue;
        lostFrames += layout.runs[index].lostFrames =
            std::max(static_cast<double>(layout.runs[index].startByte - start), 0.0) / frameBytes;
        ++gapCount;
    }
    // The header's count is exact, unless the file has been cut or joined too.
    const auto uncounted = static_cast<double>(layout.declaredFrames - layout.frameCount);
    const double tolerance = layout.variesBitRate ? 3 : 1.1;
    const bool isCounted =
        lostFrames > 0 && uncounted < tolerance * lostFrames && lostFrames < tolerance * uncounted;
    for (FrameRun& run : layout.runs)
        run.lostFrames = std::round(run.lostFrames * (isCounted ? uncounted / lostFrames : 1));
    findings.areGapsEstimated = layout.variesBitRate && !(isCounted && gapCount == 1);
    constexpr double mostUnremarkedFrames = 3; // encoders differ on whether the header's own frame counts
    if (!isCounted && uncounted - lostFrames > mostUnremarkedFrames) {
        const FrameRun& first = layout.runs.front();
        findings.missingSeconds =
            (uncounted - lostFrames) * first.samplesPerFrame / static_cast<double>(first.sampleRate);
        findings.areGapsEstimated = true;
    }
}

} // namespace

bool mayBeMpegAudio(QFile& file)
{
    const QByteArray start = file.peek(3);
    const bool hasFrameSync = start.size() == 3 && start[0] == '\xFF' && (start[1] & 0xE0) == 0xE0;
    return start == "ID3" || hasFrameSync || extensionOf(file.fileName()) == "mp3";
}

std::optional<DecodingFindings> decodeMpegAudio(QFile& file, Decoding decoding, QFileDevice& decoded,
                                                Progress& progress)
{
    MpegLayout layout = scanFrames(file, progress);
    // Another format that holds such frames, as a video does, has much else between them.
    constexpr qint64 leastFramesPerRun = 8;
    if (layout.runs.empty() || layout.frameCount < leastFramesPerRun * std::ssize(layout.runs) ||
        2 * layout.byteCount < layout.runs.back().endByte - layout.runs.front().startByte)
        return std::nullopt;
    DecodingFindings findings;
    measureGaps(file, layout, findings);

    const FrameRun first = layout.runs.front();
    const int channelCount = std::ranges::max(layout.runs, {}, &FrameRun::channelCount).channelCount;
    const MpegReader reader(file, first.sampleRate, channelCount);
    DecodedCopy copy(file.fileName(), decoded, static_cast<int>(first.sampleRate), channelCount, progress);
    for (auto run = layout.runs.begin(); run != layout.runs.end() && !copy.isFull() && reader.next();) {
        const qint64 place = mpg123_framepos(reader.get());
        if (place >= run->endByte)
            ++run;
        if (run == layout.runs.end())
            break;
        if (place == run->startByte && run->lostFrames > 0) {
            const double seconds =
                run->lostFrames * run->samplesPerFrame / static_cast<double>(run->sampleRate);
            findings.gaps.push_back({copy.seconds(), copy.seconds() + seconds});
            if (decoding.keepsTime)
                copy.appendSilence(std::llround(seconds * static_cast<double>(first.sampleRate)));
        }
        if (place >= run->startByte)
            copy.append(reader.decode());
    }
    copy.finish();
    return findings;
}

} // namespace fushi
