#pragma once

#include <QFile>

#include <optional>
#include <span>
#include <vector>

namespace fushi {

/// A part of a WAV, AIFF, Wave64 or CAF file.
struct Chunk {
    QByteArray name;
    qint64 start; ///< of its content
    qint64 size;
};

/// Reads the chunks that lie around a file's samples. It moves the file's position.
class ChunkReader {
public:
    /// Nothing for a file of any other kind.
    static std::optional<ChunkReader> of(QFile& file);

    /// Those from the file's start up to the place.
    std::vector<Chunk> before(qint64 place) const { return between(m_firstChunk, place); }
    /// Those that follow samples that end at the place.
    std::vector<Chunk> after(qint64 place) const;
    std::vector<Chunk> between(qint64 start, qint64 end) const;
    /// At most a megabyte of it.
    QByteArray contentOf(const Chunk& chunk) const;

    /// Whether these, which follow the samples, are another recording that was joined on.
    static bool holdSound(std::span<const Chunk> chunks);

    /// Where the samples really end. A recorder that is switched off leaves an old size in the header, and a
    /// size of 32 bits starts again from 0 after 4 GiB.
    qint64 endOfSamples(qint64 declaredEnd) const;

private:
    ChunkReader(QFile& file, qint64 firstChunk, int nameBytes, int sizeBytes, bool isBigEndian,
                int alignment);

    bool maySamplesEndAt(qint64 place) const;
    qint64 aligned(qint64 place) const { return (place + m_alignment - 1) / m_alignment * m_alignment; }

    QFile& m_file;
    qint64 m_firstChunk;
    int m_nameBytes;
    int m_sizeBytes;
    bool m_isBigEndian;
    int m_alignment;
};

} // namespace fushi
