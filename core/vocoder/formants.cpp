#include "core/vocoder/formants.h"

#include <Eigen/Cholesky>

#include <numbers>

namespace fushi {
namespace {

constexpr int poleCount = 12; // five formants, and two for the source's slope
using Predictor = Eigen::Matrix<double, poleCount + 1, 1>;

/// Minimises the Itakura–Saito distance at those angles by solving R a = h, where R is the autocorrelation of
/// the powers, and h the filter's own reversed impulse response as those angles sample it.
Predictor allPoleFit(const Eigen::ArrayXd& angles, const Eigen::ArrayXd& powers)
{
    constexpr int rounds = 20;
    constexpr double stepShare = 0.5;
    const Eigen::MatrixXd phases = angles.matrix() * Predictor::LinSpaced(0, poleCount).transpose();
    const Eigen::MatrixXd cosines = phases.array().cos();
    const Eigen::MatrixXd sines = phases.array().sin();
    Eigen::Matrix<double, poleCount + 1, poleCount + 1> correlations;
    const Predictor lags = cosines.transpose() * powers.matrix();
    for (int row = 0; row <= poleCount; ++row) {
        for (int column = 0; column <= poleCount; ++column)
            correlations(row, column) = lags[std::abs(row - column)] * (row == column ? 1 + 1e-9 : 1);
    }
    const auto solver = correlations.ldlt();
    Predictor filter = solver.solve(Predictor::Unit(0));
    filter *= std::sqrt(static_cast<double>(angles.size()) / filter[0]);
    for (int round = 0; round < rounds; ++round) {
        const Eigen::ArrayXd real = cosines * filter;
        const Eigen::ArrayXd imaginary = sines * filter;
        const Eigen::ArrayXd squares = real.square() + imaginary.square();
        const Predictor response = cosines.transpose() * (real / squares).matrix() +
                                   sines.transpose() * (imaginary / squares).matrix();
        filter += stepShare * (solver.solve(response) - filter);
    }
    return filter / filter[0];
}

/// By Durand and Kerner's iteration.
std::array<std::complex<double>, poleCount> polesOf(const Predictor& filter)
{
    constexpr int mostRounds = 80;
    std::array<std::complex<double>, poleCount> poles;
    for (int index = 0; index < poleCount; ++index)
        poles[index] = std::polar(0.95, 2 * std::numbers::pi * (index + 0.3) / poleCount);
    double moved = 1;
    for (int round = 0; round < mostRounds && moved > 1e-12; ++round) {
        moved = 0;
        for (std::complex<double>& pole : poles) {
            std::complex<double> value = 1;
            std::complex<double> slope = 1;
            for (int index = 0; index < poleCount; ++index) {
                value = value * pole + filter[index + 1];
                slope *= &poles[index] == &pole ? 1 : pole - poles[index];
            }
            const std::complex<double> step = value * std::conj(slope) / std::norm(slope);
            pole -= step;
            moved += std::norm(step);
        }
    }
    return poles;
}

} // namespace

FormantEstimator::FormantEstimator(int sampleRate, double ceilingHz)
    : m_layout(SpectrumLayout::forRate(sampleRate)),
      m_ceilingHz(std::min(ceilingHz, sampleRate / 2.0)),
      m_estimator(m_layout),
      m_envelope(m_layout.binCount())
{
}

Formants FormantEstimator::estimate(const AudioSource& audio, double seconds, double f0Hz)
{
    // These limits are ours.
    constexpr double widestHz = 700;
    constexpr double edgeHz = 150;
    constexpr int fewestHarmonics = poleCount / 2 + 2;
    Formants formants{NAN, NAN, NAN, NAN};
    const int harmonicCount = f0Hz > 0 ? static_cast<int>((m_ceilingHz - m_layout.binHz()) / f0Hz) : 0;
    if (harmonicCount < fewestHarmonics || m_estimator.estimate(audio, seconds, f0Hz, m_envelope) <= 0)
        return formants;
    const Eigen::ArrayXd hertz = Eigen::ArrayXd::LinSpaced(harmonicCount, f0Hz, harmonicCount * f0Hz);
    // A voice falls by 6 dB an octave, which is taken off.
    const Eigen::ArrayXd powers = hertz.square() * hertz.unaryExpr([&](double hz) {
        const double bin = hz / m_layout.binHz();
        return std::lerp(double{m_envelope[static_cast<std::size_t>(bin)]},
                         double{m_envelope[static_cast<std::size_t>(bin) + 1]}, bin - std::floor(bin));
    });
    std::vector<double> found;
    for (const std::complex<double> pole :
         polesOf(allPoleFit(hertz * std::numbers::pi / m_ceilingHz, powers / powers.maxCoeff()))) {
        const double hz = std::arg(pole) / std::numbers::pi * m_ceilingHz;
        if (hz > edgeHz && hz < m_ceilingHz - edgeHz &&
            std::abs(std::log(std::abs(pole))) * 2 / std::numbers::pi * m_ceilingHz < widestHz)
            found.push_back(hz);
    }
    std::ranges::sort(found);
    std::copy_n(found.begin(), std::min(found.size(), formants.size()), formants.begin());
    return formants;
}

} // namespace fushi
