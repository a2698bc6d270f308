#pragma once

#include "core/signal/audio_source.h"

#include <atomic>

namespace fushi {

/// Samples on their way from one writer to one reader, without locks. Positions count from the first sample.
///
/// The writer may rewrite what the reader has not yet claimed. So the ring can be long, which rides out a
/// busy machine, and an edit is still heard at once. At worst a race lets a few old samples through.
class SampleRing {
public:
    explicit SampleRing(std::size_t leastCapacity);

    SampleIndex readPosition() const { return m_readPosition; }
    SampleIndex writePosition() const { return m_writePosition; }
    /// How often the reader found too little.
    int underrunCount() const { return m_underrunCount; }

    /// For the reader. What is missing is silence.
    void read(std::span<float> samples);

    /// For the writer: the sample at a position; 0 if nothing has been written there yet.
    float peek(SampleIndex position) const;
    /// For the writer. `first` is at most the write position, which never moves back.
    void write(SampleIndex first, std::span<const float> samples);

private:
    std::size_t slotOf(SampleIndex position) const
    {
        return static_cast<std::size_t>(position) & (m_slots.size() - 1);
    }

    std::vector<std::atomic<float>> m_slots;
    std::atomic<SampleIndex> m_readPosition = 0;
    std::atomic<SampleIndex> m_writePosition = 0;
    std::atomic<int> m_underrunCount = 0;
};

} // namespace fushi
