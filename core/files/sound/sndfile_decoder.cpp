#include "core/files/sound/sndfile_decoder.h"

#include "core/files/sound/decoded_copy.h"

#include <QFile>

#include <array>
#include <numeric>

namespace fushi {
namespace {

/// Follows an Ogg file from page to page (RFC 3533), looking for a break or for another stream.
void examineOggPages(QFile& file, DecodingFindings& findings)
{
    constexpr qint64 headerBytes = 27;
    constexpr char startsStream = 2;
    constexpr char endsStream = 4;
    bool hasEnded = false;
    for (qint64 place = 0; file.seek(place) && !file.atEnd();) {
        const QByteArray header = file.read(headerBytes);
        if (header.size() < headerBytes || !header.startsWith("OggS")) {
            findings.mayHaveLostTime |= !hasEnded; // after the end it may be a tag
            return;
        }
        findings.isCutShort |= place > 0 && (header[5] & startsStream) != 0;
        hasEnded = (header[5] & endsStream) != 0;
        const QByteArray sizes = file.read(static_cast<quint8>(header.back()));
        place = std::accumulate(sizes.begin(), sizes.end(), file.pos(),
                                [](qint64 sum, char size) { return sum + static_cast<quint8>(size); });
    }
}

} // namespace

bool seeksExactly(const SF_INFO& info)
{
    constexpr std::array plain{SF_FORMAT_PCM_S8, SF_FORMAT_PCM_U8, SF_FORMAT_PCM_16,
                               SF_FORMAT_PCM_24, SF_FORMAT_PCM_32, SF_FORMAT_FLOAT,
                               SF_FORMAT_DOUBLE, SF_FORMAT_ULAW,   SF_FORMAT_ALAW};
    return info.seekable != 0 && std::ranges::find(plain, info.format & SF_FORMAT_SUBMASK) != plain.end();
}

std::optional<DecodingFindings> decodeWithSndfile(QFile& file, QFileDevice& decoded, Progress& progress)
{
    SF_INFO info{};
    file.seek(0);
    const SoundFile input = openSoundFile(file, SFM_READ, info);
    if (!input || info.frames <= 0 || seeksExactly(info))
        return std::nullopt;
    if ((info.format & SF_FORMAT_SUBMASK) == SF_FORMAT_OPUS) {
        // Opus is coded at 48 kHz whatever rate its header recalls, and other programs count samples so.
        int opusRate = 48000;
        sf_command(input.get(), SFC_SET_ORIGINAL_SAMPLERATE, &opusRate, sizeof(opusRate));
        sf_command(input.get(), SFC_GET_CURRENT_SF_INFO, &info, sizeof(info));
    }
    DecodedCopy copy(file.fileName(), decoded, info.samplerate, info.channels, progress);
    constexpr sf_count_t blockFrames = 16384;
    std::vector<float> block(blockFrames * info.channels);
    while (!copy.isFull()) {
        const sf_count_t count = sf_readf_float(input.get(), block.data(), blockFrames);
        if (count <= 0)
            break;
        copy.append(std::span(block).first(count * info.channels));
    }
    copy.finish();

    DecodingFindings findings;
    constexpr double paddingSeconds = 0.02; // a codec's last block may be counted or not
    findings.mayHaveLostTime =
        info.frames != SF_COUNT_MAX && !copy.isFull() &&
        static_cast<double>(info.frames - copy.frameCount()) > paddingSeconds * info.samplerate;
    if ((info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_OGG)
        examineOggPages(file, findings);
    return findings;
}

} // namespace fushi
