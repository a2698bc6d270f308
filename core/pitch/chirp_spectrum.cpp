#include "core/pitch/chirp_spectrum.h"

#include "core/signal/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace fushi {
namespace {

constexpr double leastZeroPadding = 1.5;

} // namespace

OversampledExcerpt::OversampledExcerpt(const PitchExcerpt& excerpt)
    : m_samples((excerpt.samples.size() + std::size_t{2} * reachSamples) * factor)
{
    constexpr int tapCount = 8;
    constexpr int tapsBefore = tapCount / 2 - 1;
    std::array<std::array<float, factor>, tapCount> taps{};
    for (int tap = 0; tap < tapCount; ++tap) {
        for (int phase = 0; phase < factor; ++phase) {
            const double angle = std::numbers::pi * (tap - tapsBefore - static_cast<double>(phase) / factor);
            const double sinc = angle == 0 ? 1 : std::sin(angle) / angle;
            taps[tap][phase] = static_cast<float>(sinc * std::cos(angle / tapCount));
        }
    }
    for (SampleIndex first = 0; first + tapCount <= std::ssize(excerpt.samples); ++first) {
        std::array<float, factor> sums{};
        for (int tap = 0; tap < tapCount; ++tap) {
            for (int phase = 0; phase < factor; ++phase)
                sums[phase] += taps[tap][phase] * excerpt.samples[first + tap];
        }
        std::ranges::copy(sums, m_samples.begin() + (first + tapsBefore + reachSamples) * factor);
    }
}

const float* OversampledExcerpt::atHop(int hop) const
{
    return &m_samples[(SampleIndex{hop} * PitchExcerpt::samplesPerHop + reachSamples) * factor];
}

ChirpSpectrum::ChirpSpectrum(double windowSeconds, std::span<const double> chirpRates)
    : m_window(std::lround(windowSeconds * PitchExcerpt::sampleRate)),
      m_fft(powerOfTwoFor(leastZeroPadding * static_cast<double>(m_window.size()))),
      m_magnitudes(m_fft.binCount())
{
    const int length = static_cast<int>(m_window.size());
    for (int index = 0; index < length; ++index)
        m_window[index] =
            static_cast<float>(std::pow(std::sin(std::numbers::pi * index / length), 2) * 4 / length);
    for (const double rate : chirpRates) {
        std::vector<int>& offsets = m_offsetsByChirp.emplace_back(length);
        for (int index = 0; index < length; ++index) {
            const double warpedSeconds = (index - length / 2.0) / PitchExcerpt::sampleRate;
            const double seconds = 2 * warpedSeconds / (1 + std::sqrt(1 + 2 * rate * warpedSeconds));
            offsets[index] = static_cast<int>(
                std::lround(seconds * PitchExcerpt::sampleRate * OversampledExcerpt::factor));
        }
    }
}

std::span<float> ChirpSpectrum::magnitudes(const OversampledExcerpt& excerpt, int hop, int chirp)
{
    const float* centre = excerpt.atHop(hop);
    const std::vector<int>& offsets = m_offsetsByChirp[chirp];
    const std::span<float> samples = m_fft.samples();
    for (std::size_t index = 0; index < m_window.size(); ++index)
        samples[index] = centre[offsets[index]];
    for (std::size_t index = 0; index < m_window.size(); ++index)
        samples[index] *= m_window[index];
    m_fft.forward();
    const auto* parts = reinterpret_cast<const float*>(m_fft.bins().data());
    for (std::size_t bin = 0; bin < m_magnitudes.size(); ++bin)
        m_magnitudes[bin] =
            std::sqrt(parts[2 * bin] * parts[2 * bin] + parts[2 * bin + 1] * parts[2 * bin + 1]);
    return m_magnitudes;
}

double ChirpSpectrum::hissPower(const OversampledExcerpt& excerpt, int hop)
{
    constexpr int binStride = 4; // nearer bins tell much the same
    const std::span<const float> all = magnitudes(excerpt, hop, 0);
    std::vector<float> some(all.size() / binStride);
    for (std::size_t index = 0; index < some.size(); ++index)
        some[index] = all[index * binStride];
    // Under this window of N samples, noise of variance σ² has |X|² with the median σ²·ln 2·6/N.
    return std::pow(median(std::move(some)), 2) * static_cast<double>(m_window.size()) /
           (6 * std::numbers::ln2);
}

} // namespace fushi
