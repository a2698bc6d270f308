#include "core/signal/sharp_spectrogram.h"

#include <Eigen/Core>

#include <numbers>

namespace fushi {
namespace {

constexpr double deviationsPerWindow = 6.2; // a Blackman window's length over its standard deviation
constexpr double reachDeviations = 4;

} // namespace

SharpSpectrogramAnalyser::SharpSpectrogramAnalyser(int sampleRate, double windowSeconds, double bottomHz,
                                                   double centsPerRow, int rowCount)
    : m_window(2 * std::lround(reachDeviations * windowSeconds / deviationsPerWindow * sampleRate) + 1),
      m_deviationSamples(static_cast<float>(windowSeconds / deviationsPerWindow * sampleRate)),
      m_bottomBin(
          static_cast<float>(bottomHz * powerOfTwoFor(static_cast<double>(m_window.size())) / sampleRate)),
      m_rowsPerOctave(static_cast<float>(1200 / centsPerRow)),
      m_ffts{RealFft(powerOfTwoFor(static_cast<double>(m_window.size()))),
             RealFft(powerOfTwoFor(static_cast<double>(m_window.size()))),
             RealFft(powerOfTwoFor(static_cast<double>(m_window.size())))},
      m_levels(rowCount)
{
    Eigen::Map<Eigen::ArrayXf> window(m_window.data(), std::ssize(m_window));
    const float reach = static_cast<float>(window.size() - 1) / 2 / m_deviationSamples;
    window = (-0.5F * Eigen::ArrayXf::LinSpaced(window.size(), -reach, reach).square()).exp();
    // By Parseval, the bins of a sine of amplitude 1 then sum to a power of 1.
    window *= 2 / std::sqrt(static_cast<float>(m_ffts[0].size()) * window.square().sum());
    for (RealFft& fft : m_ffts)
        std::ranges::fill(fft.samples(), 0.0F);
}

void SharpSpectrogramAnalyser::addLine(float row, float power)
{
    constexpr float halfWidthRows = 4;
    const int last = std::min(static_cast<int>(row + halfWidthRows), static_cast<int>(m_levels.size()) - 1);
    for (int near = std::max(static_cast<int>(row - halfWidthRows) + 1, 0); near <= last; ++near) {
        const float share = 1 - std::abs(static_cast<float>(near) - row) / halfWidthRows;
        m_levels[near] += power * share * share * share * share;
    }
}

std::span<const float> SharpSpectrogramAnalyser::levelsDbAt(const AudioSource& audio, double seconds)
{
    const Eigen::Index count = std::ssize(m_window);
    const auto samplesOf = [&](int order) {
        return Eigen::Map<Eigen::ArrayXf>(m_ffts[order].samples().data(), count);
    };
    audio.read(std::llround(seconds * audio.sampleRate()) - count / 2, m_ffts[0].samples().first(count));
    samplesOf(0) *= Eigen::Map<Eigen::ArrayXf>(m_window.data(), count);
    // Time counts in the window's standard deviations.
    const float reach = static_cast<float>(count - 1) / 2 / m_deviationSamples;
    for (const int order : {1, 2})
        samplesOf(order) = samplesOf(order - 1) * Eigen::ArrayXf::LinSpaced(count, -reach, reach);
    for (RealFft& fft : m_ffts)
        fft.forward();

    constexpr float faintest = 1e-13F;
    constexpr float furthestShift = 4; // beyond the window's own width, a bin says nothing
    const float binsPerUnit =
        static_cast<float>(m_ffts[0].size()) / (2 * std::numbers::pi_v<float> * m_deviationSamples);
    std::ranges::fill(m_levels, 0.0F);
    for (int bin = 1; bin < m_ffts[0].binCount(); ++bin) {
        const std::complex<float> plain = m_ffts[0].bins()[bin];
        const float power = plain.real() * plain.real() + plain.imag() * plain.imag();
        if (power < faintest)
            continue;
        const std::complex<float> mean = m_ffts[1].bins()[bin] * std::conj(plain) / power;
        const std::complex<float> variance = m_ffts[2].bins()[bin] * std::conj(plain) / power - mean * mean;
        const float shift = (mean * std::conj(variance)).imag() /
                            (variance.real() * variance.real() + variance.imag() * variance.imag());
        const float place = static_cast<float>(bin) + shift * binsPerUnit;
        if (std::abs(shift) < furthestShift && place > m_bottomBin)
            addLine(m_rowsPerOctave * std::log2(place / m_bottomBin), power);
    }
    Eigen::Map<Eigen::ArrayXf> levels(m_levels.data(), std::ssize(m_levels));
    levels = (levels + 1e-20F).log() * (10 / std::numbers::ln10_v<float>);
    return m_levels;
}

} // namespace fushi
