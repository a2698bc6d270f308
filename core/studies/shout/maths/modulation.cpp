#include "core/studies/shout/maths/modulation.h"

#include <Eigen/Eigenvalues>

#include <numbers>
#include <numeric>

namespace fushi {
namespace {

constexpr int framesPerSecond = 1000;
constexpr double tinyDensity = 1e-12;

/// Solves the Yule–Walker equations by Levinson's recursion.
Eigen::VectorXd predictorOf(const Eigen::VectorXd& covariance)
{
    Eigen::VectorXd predictor = Eigen::VectorXd::Zero(autoregressiveOrder);
    double error = covariance[0] * (1 + 1e-9); // a pure sinusoid would leave none
    for (int order = 0; order < autoregressiveOrder; ++order) {
        const double reflection =
            (covariance[order + 1] - predictor.head(order).dot(covariance.segment(1, order).reverse())) /
            error;
        predictor.head(order) -= (reflection * predictor.head(order).reverse()).eval();
        predictor[order] = reflection;
        error *= 1 - reflection * reflection;
    }
    return predictor;
}

} // namespace

ModulationSum::ModulationSum() : m_fft(framesPerSecond), m_sum(modulationBinCount) {}

void ModulationSum::add(std::span<const float> values)
{
    // With room for the model's lags, which would otherwise wrap round.
    constexpr std::size_t longest = framesPerSecond - autoregressiveOrder;
    const std::size_t length = std::min(values.size(), longest);
    const std::size_t hopCount = (2 * (values.size() - length) + longest - 1) / longest;
    for (std::size_t hop = 0; hop <= hopCount && length > 2; ++hop)
        addPiece(values.subspan(hop * (values.size() - length) / std::max<std::size_t>(hopCount, 1), length));
}

void ModulationSum::addPiece(std::span<const float> values)
{
    std::ranges::fill(m_fft.samples(), 0.0F);
    for (std::size_t index = 1; index < values.size(); ++index) {
        const double window = std::pow(
            std::sin(std::numbers::pi * static_cast<double>(index) / static_cast<double>(values.size())), 2);
        m_fft.samples()[index] =
            static_cast<float>(window * (values[index] - values[index - 1]) * framesPerSecond);
        m_windowEnergy += window * window;
    }
    m_fft.forward();
    for (int bin = 0; bin < modulationBinCount; ++bin)
        m_sum[bin] += std::norm(m_fft.bins()[bin]);
}

ModulationSpectrum ModulationSum::spectrum() const
{
    ModulationSpectrum density(modulationBinCount);
    for (int bin = 0; bin < modulationBinCount && m_windowEnergy > 0; ++bin) {
        const int sideCount = bin == 0 || bin + 1 == modulationBinCount ? 1 : 2;
        density[bin] = static_cast<float>(sideCount * m_sum[bin] / (m_windowEnergy * framesPerSecond));
    }
    return density;
}

std::vector<Pole> polesOf(const ModulationSpectrum& spectrum)
{
    const Eigen::ArrayXd density =
        Eigen::Map<const Eigen::ArrayXf>(spectrum.data(), modulationBinCount).cast<double>();
    const Eigen::ArrayXd radians = Eigen::ArrayXd::LinSpaced(modulationBinCount, 0, std::numbers::pi);
    Eigen::VectorXd covariance(autoregressiveOrder + 1);
    for (int lag = 0; lag <= autoregressiveOrder; ++lag)
        covariance[lag] = (density * (lag * radians).cos()).sum();
    if (covariance[0] <= tinyDensity)
        return {};

    Eigen::MatrixXd companion = Eigen::MatrixXd::Zero(autoregressiveOrder, autoregressiveOrder);
    companion.row(0) = predictorOf(covariance);
    companion.diagonal(-1).setOnes();
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(companion, false);
    std::vector<Pole> poles;
    for (const std::complex<double> root : solver.eigenvalues()) {
        if (root.imag() > 0)
            poles.push_back({std::arg(root) * framesPerSecond / (2 * std::numbers::pi),
                             std::max(0.0, -std::log(std::abs(root)) * framesPerSecond / std::numbers::pi)});
    }
    std::ranges::sort(poles, {}, &Pole::hz);
    return poles;
}

double meanDensity(const ModulationSpectrum& spectrum, double fromHz, double toHz)
{
    const auto binAt = [&](double hz) {
        return spectrum.begin() + std::clamp<long>(std::lround(hz), 0, modulationBinCount - 1);
    };
    return tinyDensity + std::accumulate(binAt(fromHz), binAt(toHz) + 1, 0.0) /
                             static_cast<double>(binAt(toHz) + 1 - binAt(fromHz));
}

ModulationPeak peakAround(const ModulationSpectrum& spectrum, double hz)
{
    constexpr double coreHz = 6;
    constexpr int skirtHz = 15;
    constexpr double aboveVibratoHz = 14;
    const double below = meanDensity(spectrum, std::max(hz - 2 * skirtHz, aboveVibratoHz), hz - skirtHz);
    const double above = meanDensity(spectrum, hz + skirtHz, hz + 2 * skirtHz);
    double power = 0;
    double moment = 0;
    for (int bin = static_cast<int>(std::lround(hz)) - skirtHz; bin <= hz + skirtHz; ++bin) {
        const double differenceGain =
            2 * framesPerSecond * std::sin(std::numbers::pi * bin / framesPerSecond);
        const double excess = (spectrum[bin] - std::sqrt(below * above)) / (differenceGain * differenceGain);
        power += excess;
        moment += excess * std::pow(bin - hz, 2);
    }
    return {10 * std::log10(meanDensity(spectrum, hz - coreHz, hz + coreHz) / std::max(below, above)),
            std::sqrt(2 * std::max(power, 0.0)),
            power > 0 ? std::min<double>(std::sqrt(std::max(moment, 0.0) / power), skirtHz) : 0};
}

} // namespace fushi
