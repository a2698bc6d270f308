#include "core/vocoder/sung_audio.h"

#include "core/signal/parallel.h"
#include "core/vocoder/synthesiser.h"

#include <mutex>

namespace fushi {
namespace {

class SungAudio final : public AudioSource {
public:
    SungAudio(Song song, SampleIndex length) : m_song(std::move(song)), m_length(length) {}

    int sampleRate() const override { return m_song.sampleRate(); }
    SampleIndex length() const override { return m_length; }

private:
    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        const SampleIndex blockLength = sampleRate();
        const SampleIndex end = first + std::ssize(samples);
        const SampleIndex firstBlock = first / blockLength;
        forEachInParallel(static_cast<int>((end - 1) / blockLength - firstBlock) + 1, [&](int index) {
            const SampleIndex block = firstBlock + index;
            const SampleIndex from = std::max(first, block * blockLength);
            const SampleIndex to = std::min(end, (block + 1) * blockLength);
            Synthesiser(m_song, from, anchorFor(from)).render(samples.subspan(from - first, to - from));
        });
    }

    /// Follows the pulses from the nearest second that has been reached before.
    double anchorFor(SampleIndex sample) const
    {
        const double leadSeconds = static_cast<double>(Synthesiser::leadSamples(m_song)) / sampleRate();
        const auto lastPulseBy = [&](double pulseSeconds, double startSeconds) {
            for (double next = pulseSeconds; next <= startSeconds - leadSeconds;
                 next = nextPulseSeconds(m_song, next))
                pulseSeconds = next;
            return pulseSeconds;
        };
        const std::scoped_lock lock(m_mutex);
        const SampleIndex second = sample / sampleRate();
        while (std::ssize(m_anchorOfSecond) <= second) {
            m_anchorOfSecond.push_back(
                m_anchorOfSecond.empty()
                    ? -leadSeconds
                    : lastPulseBy(m_anchorOfSecond.back(), static_cast<double>(m_anchorOfSecond.size())));
        }
        return lastPulseBy(m_anchorOfSecond[second], static_cast<double>(sample) / sampleRate());
    }

    Song m_song;
    SampleIndex m_length;
    mutable std::mutex m_mutex;
    mutable std::vector<double> m_anchorOfSecond;
};

} // namespace

AudioPointer sungAudio(Song song, SampleIndex length)
{
    return std::make_shared<SungAudio>(std::move(song), length);
}

} // namespace fushi
