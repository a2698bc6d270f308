#include "core/signal/spectrogram.h"

#include <Eigen/Core>

#include <numbers>

namespace fushi {

SpectrogramAnalyser::SpectrogramAnalyser(int sampleRate, double windowSeconds,
                                         const std::vector<double>& rowsHz)
    : m_window(std::lround(windowSeconds * sampleRate / 2) * 2 + 1),
      m_levels(rowsHz.size()),
      m_fft(powerOfTwoFor(2.5 *
                          static_cast<double>(m_window.size()))) // padded, as low rows lie closer than bins
{
    Eigen::Map<Eigen::ArrayXf> window(m_window.data(), std::ssize(m_window));
    const Eigen::ArrayXf angle = Eigen::ArrayXf::LinSpaced(window.size(), -1, 1) * std::numbers::pi_v<float>;
    window = 0.42F + 0.5F * angle.cos() + 0.08F * (2 * angle).cos();
    window *= 2 / window.sum();
    for (const double hz : rowsHz)
        m_rowBins.push_back(static_cast<float>(hz * m_fft.size() / sampleRate));
}

std::span<const float> SpectrogramAnalyser::levelsDbAt(const AudioSource& audio, double seconds)
{
    const Eigen::Index count = std::ssize(m_window);
    audio.read(std::llround(seconds * audio.sampleRate()) - count / 2, m_fft.samples().first(count));
    Eigen::Map<Eigen::ArrayXf>(m_fft.samples().data(), count) *=
        Eigen::Map<Eigen::ArrayXf>(m_window.data(), count);
    m_fft.forward();

    const auto powerAt = [&](int bin) {
        const std::complex<float> value = bin < m_fft.binCount() ? m_fft.bins()[bin] : 0.0F;
        return value.real() * value.real() + value.imag() * value.imag();
    };
    for (std::size_t row = 0; row < m_levels.size(); ++row) {
        const int below = static_cast<int>(m_rowBins[row]);
        float power = powerAt(below) +
                      (m_rowBins[row] - static_cast<float>(below)) * (powerAt(below + 1) - powerAt(below));
        const int nextRowBin = static_cast<int>(m_rowBins[std::min(row + 1, m_levels.size() - 1)]);
        for (int bin = below + 1; bin < nextRowBin; ++bin)
            power = std::max(power, powerAt(bin));
        m_levels[row] = power;
    }
    Eigen::Map<Eigen::ArrayXf> levels(m_levels.data(), std::ssize(m_levels));
    levels = (levels + 1e-20F).log() * (10 / std::numbers::ln10_v<float>);
    return m_levels;
}

} // namespace fushi
