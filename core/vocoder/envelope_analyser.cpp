#include "core/vocoder/envelope_analyser.h"

#include "core/signal/decibels.h"

namespace fushi {

EnvelopeAnalyser::EnvelopeAnalyser(int sampleRate, Shared<PitchTrack> track, std::vector<double> rowsHz,
                                   Tilt tilt)
    : m_layout(SpectrumLayout::forRate(sampleRate)),
      m_estimator(m_layout),
      m_track(std::move(track)),
      m_rowsHz(std::move(rowsHz)),
      m_tilt(tilt),
      m_envelope(m_layout.binCount()),
      m_levels(m_rowsHz.size())
{
}

std::span<const float> EnvelopeAnalyser::levelsDbAt(const AudioSource& audio, double seconds)
{
    constexpr double harmonicWidthHz = 200;
    constexpr double emphasisFromHz = 1000;
    m_estimator.estimate(audio, seconds, m_track->f0HzAt(seconds), m_envelope);
    std::ranges::transform(m_rowsHz, m_levels.begin(), [&](double hz) {
        const double position = hz / m_layout.binHz();
        const auto below = static_cast<std::size_t>(position);
        if (below + 1 >= m_envelope.size())
            return static_cast<float>(silenceDb);
        const double density = std::lerp(double{m_envelope[below]}, double{m_envelope[below + 1]},
                                         position - std::floor(position));
        return static_cast<float>(
            powerToDb(density * 4 * harmonicWidthHz / m_layout.sampleRate *
                      (m_tilt == Tilt::Raised ? 1 + std::pow(hz / emphasisFromHz, 2) : 1)));
    });
    return m_levels;
}

} // namespace fushi
