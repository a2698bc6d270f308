#include "core/files/sound/chunks.h"

#include "core/files/file_io.h"

#include <QtEndian>

#include <utility>

namespace fushi {
namespace {

constexpr int wave64NameBytes = 16;

} // namespace

ChunkReader::ChunkReader(QFile& file, qint64 firstChunk, int nameBytes, int sizeBytes, bool isBigEndian,
                         int alignment)
    : m_file(file),
      m_firstChunk(firstChunk),
      m_nameBytes(nameBytes),
      m_sizeBytes(sizeBytes),
      m_isBigEndian(isBigEndian),
      m_alignment(alignment)
{
}

std::optional<ChunkReader> ChunkReader::of(QFile& file)
{
    file.seek(0);
    const QByteArray magic = file.read(4);
    if (magic == "RIFF" || magic == "RF64" || magic == "RIFX" || magic == "FORM")
        return ChunkReader(file, 12, 4, 4, magic == "RIFX" || magic == "FORM", 2);
    if (magic == "riff")
        return ChunkReader(file, 40, wave64NameBytes, 8, false, 8);
    if (magic == "caff")
        return ChunkReader(file, 8, 4, 8, true, 1);
    return std::nullopt;
}

std::vector<Chunk> ChunkReader::between(qint64 start, qint64 end) const
{
    constexpr std::size_t mostChunks = 100'000;
    const int headerBytes = m_nameBytes + m_sizeBytes;
    std::vector<Chunk> chunks;
    for (qint64 place = start;
         place + headerBytes <= end && chunks.size() < mostChunks && m_file.seek(place);) {
        const QByteArray name = m_file.read(m_nameBytes).left(4);
        QByteArray field = m_file.read(m_sizeBytes);
        if (m_isBigEndian)
            std::ranges::reverse(field);
        const quint64 size = qFromLittleEndian<quint64>(field.leftJustified(8, '\0').constData()) -
                             (m_nameBytes == wave64NameBytes ? headerBytes : 0);
        const bool isNamed = m_nameBytes == wave64NameBytes || std::ranges::all_of(name, [](char letter) {
                                 return letter >= ' ' && letter <= '~';
                             });
        if (!isNamed || std::cmp_greater(size, end - place - headerBytes))
            break;
        chunks.push_back({name, place + headerBytes, static_cast<qint64>(size)});
        place = aligned(chunks.back().start + chunks.back().size);
    }
    return chunks;
}

std::vector<Chunk> ChunkReader::after(qint64 place) const
{
    // Some programs forget to pad samples of an odd length.
    std::vector<Chunk> chunks = between(aligned(place), m_file.size());
    return chunks.empty() ? between(place, m_file.size()) : chunks;
}

QByteArray ChunkReader::contentOf(const Chunk& chunk) const
{
    m_file.seek(chunk.start);
    return m_file.read(std::min(chunk.size, megabyte));
}

bool ChunkReader::holdSound(std::span<const Chunk> chunks)
{
    return std::ranges::any_of(chunks, [](const Chunk& one) {
        return one.name == "RIFF" || one.name == "FORM" || one.name == "data";
    });
}

bool ChunkReader::maySamplesEndAt(qint64 place) const
{
    // What is left may be a tag, or the padding of a disk's sector.
    constexpr qint64 slackBytes = 4096;
    const std::vector<Chunk> chunks = after(place);
    const qint64 rest = chunks.empty() ? place : chunks.back().start + chunks.back().size;
    if (chunks.size() > 1 || m_file.size() - rest <= slackBytes)
        return true;
    m_file.seek(rest);
    const QByteArray start = m_file.read(8);
    if (start.startsWith("ID3") || start == "APETAGEX")
        return true;
    // A recorder may fill the room that it has reserved with zeros.
    constexpr qint64 probeCount = 64;
    for (qint64 probe = 0; probe <= probeCount; ++probe) {
        m_file.seek(rest + (m_file.size() - rest - slackBytes) * probe / probeCount);
        if (m_file.read(slackBytes).count('\0') != slackBytes)
            return false;
    }
    return true;
}

qint64 ChunkReader::endOfSamples(qint64 declaredEnd) const
{
    constexpr qint64 wrapBytes = qint64{1} << 32;
    // The longest first, as silence after a shorter one would pass for reserved room.
    for (qint64 end = declaredEnd + (m_file.size() - declaredEnd) / wrapBytes * wrapBytes; end >= declaredEnd;
         end -= wrapBytes) {
        if (maySamplesEndAt(end))
            return end;
    }
    return m_file.size();
}

} // namespace fushi
