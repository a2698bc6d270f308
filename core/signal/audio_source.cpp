#include "core/signal/audio_source.h"

#include <algorithm>

namespace fushi {

void AudioSource::read(SampleIndex first, std::span<float> samples) const
{
    const SampleIndex count = std::ssize(samples);
    const SampleIndex begin = std::clamp<SampleIndex>(-first, 0, count);
    const SampleIndex end = std::clamp<SampleIndex>(length() - first, begin, count);
    std::fill(samples.begin(), samples.begin() + begin, 0.0F);
    std::fill(samples.begin() + end, samples.end(), 0.0F);
    if (begin < end)
        readInside(first + begin, samples.subspan(begin, end - begin));
}

std::vector<float> AudioSource::read(SampleIndex first, SampleIndex count) const
{
    std::vector<float> samples(count);
    read(first, samples);
    return samples;
}

MemoryAudio::MemoryAudio(std::vector<float> samples, int sampleRate)
    : m_samples(std::move(samples)), m_sampleRate(sampleRate)
{
}

void MemoryAudio::readInside(SampleIndex first, std::span<float> samples) const
{
    std::copy_n(m_samples.begin() + first, samples.size(), samples.begin());
}

} // namespace fushi
