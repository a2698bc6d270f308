#include "core/signal/time_stretch.h"

#include <Eigen/Core>

#include <mutex>
#include <numbers>

namespace fushi {
namespace {

class SlowedAudio final : public AudioSource {
public:
    SlowedAudio(AudioPointer audio, double speed)
        : m_audio(std::move(audio)),
          m_speed(speed),
          m_hop(m_audio->sampleRate() / 60),
          m_reach(m_audio->sampleRate() / 110),
          m_rise(0.5F - 0.5F * (Eigen::ArrayXf::LinSpaced(m_hop, 0, 1) * std::numbers::pi_v<float>).cos())
    {
    }

    int sampleRate() const override { return m_audio->sampleRate(); }
    SampleIndex length() const override
    {
        return std::llround(static_cast<double>(m_audio->length()) / m_speed);
    }

private:
    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        const std::scoped_lock lock(m_mutex);
        while (!samples.empty()) {
            if (first / m_hop != m_hopIndex)
                makeHop(first / m_hop);
            const SampleIndex count = std::min<SampleIndex>(std::ssize(samples), m_hop - first % m_hop);
            std::copy_n(m_samples.begin() + first % m_hop, count, samples.begin());
            samples = samples.subspan(count);
            first += count;
        }
    }

    /// One hop is a cross-fade from the way the last grain would go on, to the start of the next.
    void makeHop(SampleIndex index) const
    {
        const SampleIndex due = std::llround(static_cast<double>(index * m_hop) * m_speed);
        const std::vector<float> going =
            m_audio->read(index == m_hopIndex + 1 ? m_grainStart + m_hop : due, m_hop);
        const std::vector<float> near = m_audio->read(due - m_reach, m_hop + 2 * m_reach);
        const Eigen::Map<const Eigen::ArrayXf> fading(going.data(), m_hop);
        const Eigen::Map<const Eigen::ArrayXf> choices(near.data(), std::ssize(near));
        SampleIndex best = m_reach;
        float bestLikeness = 0;
        for (SampleIndex shift = 0; shift <= 2 * m_reach; ++shift) {
            const auto choice = choices.segment(shift, m_hop);
            const float likeness = (choice * fading).sum() / std::sqrt(choice.square().sum() + 1e-20F);
            if (likeness > bestLikeness) {
                best = shift;
                bestLikeness = likeness;
            }
        }
        m_samples = fading + m_rise * (choices.segment(best, m_hop) - fading);
        m_grainStart = due - m_reach + best;
        m_hopIndex = index;
    }

    AudioPointer m_audio;
    double m_speed;
    SampleIndex m_hop;
    SampleIndex m_reach; ///< half the period of the lowest voice
    Eigen::ArrayXf m_rise;
    mutable std::mutex m_mutex;
    mutable SampleIndex m_hopIndex = -2;
    mutable SampleIndex m_grainStart = 0;
    mutable Eigen::ArrayXf m_samples;
};

} // namespace

AudioPointer slowed(AudioPointer audio, double speed)
{
    return speed == 1 ? audio : std::make_shared<SlowedAudio>(std::move(audio), speed);
}

} // namespace fushi
