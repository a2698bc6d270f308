#include "core/signal/audio_edits.h"

#include <algorithm>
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
    SplicedAudio(AudioPointer original, AudioPointer other, std::vector<TimeSpan> spans, Splice kind)
        : m_original(std::move(original)), m_other(std::move(other)), m_spans(std::move(spans)), m_kind(kind)
    {
    }

    int sampleRate() const override { return m_original->sampleRate(); }
    SampleIndex length() const override { return m_original->length(); }

private:
    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        m_original->read(first, samples);
        const auto sampleOf = [this](double seconds) { return std::llround(seconds * sampleRate()); };
        const SampleIndex last = first + std::ssize(samples);
        for (auto span = std::ranges::partition_point(
                 m_spans, [&](TimeSpan each) { return sampleOf(each.endSeconds) <= first; });
             span != m_spans.end() && sampleOf(span->startSeconds) < last; ++span) {
            const SampleIndex start = sampleOf(span->startSeconds);
            const SampleIndex end = sampleOf(span->endSeconds);
            const SampleIndex from = std::max(start, first);
            const SampleIndex to = std::min(end, last);
            if (from >= to)
                continue;
            const std::vector<float> other = m_other->read(from, to - from);
            const double fadeLength = spliceFadeSeconds * sampleRate();
            for (SampleIndex sample = from; sample < to; ++sample) {
                const auto inside = static_cast<double>(std::min(sample - start, end - sample));
                float& value = samples[sample - first];
                value = inside < fadeLength ? crossFaded(value, other[sample - from], inside / fadeLength)
                                            : other[sample - from];
            }
        }
    }

    /// Sounds with no phase in common keep their power, and the others their amplitude.
    float crossFaded(float from, float to, double share) const
    {
        const double angle = std::numbers::pi / 2 * share;
        return static_cast<float>(m_kind == Splice::InPhase
                                      ? std::lerp(from, to, std::pow(std::sin(angle), 2))
                                      : std::cos(angle) * from + std::sin(angle) * to);
    }

    AudioPointer m_original;
    AudioPointer m_other;
    std::vector<TimeSpan> m_spans;
    Splice m_kind;
};

class SummedAudio final : public AudioSource {
public:
    explicit SummedAudio(std::vector<AudioPointer> parts) : m_parts(std::move(parts)) {}

    int sampleRate() const override { return m_parts.front()->sampleRate(); }
    SampleIndex length() const override { return m_parts.front()->length(); }

private:
    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        m_parts.front()->read(first, samples);
        for (const AudioPointer& part : std::span(m_parts).subspan(1))
            std::ranges::transform(samples, part->read(first, std::ssize(samples)), samples.begin(),
                                   std::plus());
    }

    std::vector<AudioPointer> m_parts;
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

AudioPointer summed(std::vector<AudioPointer> parts)
{
    return std::make_shared<SummedAudio>(std::move(parts));
}

AudioPointer without(AudioPointer whole, AudioPointer part)
{
    return summed({std::move(whole), amplified(std::move(part), -1)});
}

AudioPointer spliced(AudioPointer original, AudioPointer other, std::vector<TimeSpan> spans, Splice kind)
{
    return std::make_shared<SplicedAudio>(std::move(original), std::move(other), std::move(spans), kind);
}

} // namespace fushi
