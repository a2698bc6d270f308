#include "core/playback/sample_ring.h"

#include <algorithm>
#include <bit>

namespace fushi {

SampleRing::SampleRing(std::size_t leastCapacity) : m_slots(std::bit_ceil(leastCapacity)) {}

void SampleRing::read(std::span<float> samples)
{
    const SampleIndex first = m_readPosition;
    const SampleIndex count = std::min<SampleIndex>(std::ssize(samples), m_writePosition - first);
    m_readPosition = first + count; // claimed before it is copied, so that no rewrite starts within it
    for (SampleIndex index = 0; index < count; ++index)
        samples[index] = m_slots[slotOf(first + index)].load(std::memory_order_relaxed);
    std::ranges::fill(samples.subspan(count), 0.0F);
    if (count < std::ssize(samples))
        ++m_underrunCount;
}

float SampleRing::peek(SampleIndex position) const
{
    return position < m_writePosition ? m_slots[slotOf(position)].load(std::memory_order_relaxed) : 0;
}

void SampleRing::write(SampleIndex first, std::span<const float> samples)
{
    for (const float sample : samples)
        m_slots[slotOf(first++)].store(sample, std::memory_order_relaxed);
    m_writePosition = std::max<SampleIndex>(m_writePosition, first);
}

} // namespace fushi
