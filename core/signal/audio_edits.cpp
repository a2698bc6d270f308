#include "core/signal/audio_edits.h"

#include <cmath>
#include <numbers>

namespace fushi {
namespace {

class ShiftedAudio final : public AudioSource {
public:
    ShiftedAudio(AudioPointer audio, SampleIndex first, SampleIndex end)
        : m_audio(std::move(audio)), m_first(first), m_end(end)
    {
    }

    int sampleRate() const override { return m_audio->sampleRate(); }
    SampleIndex length() const override { return std::max<SampleIndex>(m_end - m_first, 0); }

private:
    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        m_audio->read(m_first + first, samples);
    }

    AudioPointer m_audio;
    SampleIndex m_first;
    SampleIndex m_end;
};

class AmplifiedAudio final : public AudioSource {
public:
    AmplifiedAudio(AudioPointer audio, double gain)
        : m_audio(std::move(audio)), m_gain(static_cast<float>(gain))
    {
    }

    int sampleRate() const override { return m_audio->sampleRate(); }
    SampleIndex length() const override { return m_audio->length(); }

private:
    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        m_audio->read(first, samples);
        for (float& sample : samples)
            sample *= m_gain;
    }

    AudioPointer m_audio;
    float m_gain;
};

class SplicedAudio final : public AudioSource {
public:
    SplicedAudio(AudioPointer original, AudioPointer other, std::vector<TimeSpan> spans)
        : m_original(std::move(original)), m_other(std::move(other)), m_spans(std::move(spans))
    {
    }

    int sampleRate() const override { return m_original->sampleRate(); }
    SampleIndex length() const override { return m_original->length(); }

private:
    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        constexpr double fadeSeconds = 0.015;
        m_original->read(first, samples);
        for (const TimeSpan span : m_spans) {
            const SampleIndex start = std::llround(span.startSeconds * sampleRate());
            const SampleIndex end = std::llround(span.endSeconds * sampleRate());
            const SampleIndex from = std::max(start, first);
            const SampleIndex to = std::min(end, first + std::ssize(samples));
            if (from >= to)
                continue;
            const std::vector<float> other = m_other->read(from, to - from);
            for (SampleIndex sample = from; sample < to; ++sample) {
                // Equal in power, as the two have no phase in common.
                const double angle =
                    std::numbers::pi / 2 *
                    std::min(1.0, static_cast<double>(std::min(sample - start, end - sample)) /
                                      (fadeSeconds * sampleRate()));
                float& value = samples[sample - first];
                value = static_cast<float>(std::cos(angle) * value + std::sin(angle) * other[sample - from]);
            }
        }
    }

    AudioPointer m_original;
    AudioPointer m_other;
    std::vector<TimeSpan> m_spans;
};

} // namespace

AudioPointer startingAt(AudioPointer audio, double seconds)
{
    const TimeSpan span{seconds, audio->durationSeconds()};
    return excerptOf(std::move(audio), span);
}

AudioPointer excerptOf(AudioPointer audio, TimeSpan span)
{
    const int rate = audio->sampleRate();
    return std::make_shared<ShiftedAudio>(std::move(audio), std::llround(span.startSeconds * rate),
                                          std::llround(span.endSeconds * rate));
}

AudioPointer amplified(AudioPointer audio, double gain)
{
    return std::make_shared<AmplifiedAudio>(std::move(audio), gain);
}

AudioPointer spliced(AudioPointer original, AudioPointer other, std::vector<TimeSpan> spans)
{
    return std::make_shared<SplicedAudio>(std::move(original), std::move(other), std::move(spans));
}

} // namespace fushi
