#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace fushi {

using SampleIndex = std::int64_t;

/// One channel of sound that any thread can read at any place, so that nothing holds a whole play in memory.
class AudioSource {
public:
    virtual ~AudioSource() = default;

    virtual int sampleRate() const = 0;
    virtual SampleIndex length() const = 0;

    /// Every sample is finite, and those before the start and past the end are zero.
    void read(SampleIndex first, std::span<float> samples) const;
    std::vector<float> read(SampleIndex first, SampleIndex count) const;

    double durationSeconds() const { return static_cast<double>(length()) / sampleRate(); }

protected:
    /// Called only for samples that exist.
    virtual void readInside(SampleIndex first, std::span<float> samples) const = 0;
};

using AudioPointer = std::shared_ptr<const AudioSource>;

class MemoryAudio final : public AudioSource {
public:
    MemoryAudio(std::vector<float> samples, int sampleRate);

    int sampleRate() const override { return m_sampleRate; }
    SampleIndex length() const override { return std::ssize(m_samples); }

private:
    void readInside(SampleIndex first, std::span<float> samples) const override;

    std::vector<float> m_samples;
    int m_sampleRate;
};

} // namespace fushi
