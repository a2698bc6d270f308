#include "core/pitch/harmonic_salience.h"

#include "core/music/cents.h"
#include "core/pitch/pitch_excerpt.h"

#include <Eigen/Core>

#include <algorithm>

namespace fushi {
namespace {

constexpr int gridMarginSteps = 4;
constexpr int pitchesAtOnce = 32; // their sums stay in registers
constexpr int salienceHarmonics = 16;

constexpr double taperStartHz = 2500; // harmonics fade out from here, so that none drops out at a stroke
constexpr double lengthCornerHz =
    230; // the length weighs each band as the ear's scale does: 1 / (f + corner)

constexpr double fundamentalWeight = 0.7; // less than its due, since many recordings have lost it

double harmonicWeight(int harmonic, double rolloff)
{
    if (harmonic < 1 || harmonic > salienceHarmonics)
        return 0;
    return harmonic == 1 ? fundamentalWeight : std::pow(harmonic, -rolloff);
}

/// The logarithmic spectrum starts an octave below the grid, at the lowest valley.
int shiftOf(double multiple)
{
    return static_cast<int>(std::lround(PitchGrid::stepsPerOctave * std::log2(2 * multiple)));
}

} // namespace

PitchGrid::PitchGrid(double floorHz, double ceilingHz)
    : m_firstCents(hzToCents(floorHz) - gridMarginSteps * stepCents),
      m_count(static_cast<int>(std::ceil((hzToCents(ceilingHz) - m_firstCents) / stepCents)) +
              gridMarginSteps)
{
}

HarmonicSalience::HarmonicSalience(const PitchGrid& grid, double rolloff, double binHz, int binCount)
    : m_lengthWeights(binCount), m_salience(grid.count() + pitchesAtOnce)
{
    for (int harmonic = 0; harmonic <= salienceHarmonics; ++harmonic) {
        const double weight = harmonicWeight(harmonic, rolloff);
        if (harmonic > 0)
            m_teeth.push_back({shiftOf(harmonic), static_cast<float>(weight)});
        const double valleyWeight = -(weight + harmonicWeight(harmonic + 1, rolloff)) / 2;
        m_teeth.push_back({shiftOf(harmonic + 0.5), static_cast<float>(valleyWeight)});
    }
    for (int index = 0;; ++index) {
        const double hz = centsToHz(grid.centsAt(index)) / 2;
        const double position = hz / binHz;
        if (position >= binCount - 1)
            break;
        const double nyquistHz = PitchExcerpt::sampleRate / 2.0;
        const double taper = std::min(1.0, (nyquistHz - hz) / (nyquistHz - taperStartHz));
        const double fraction = position - std::floor(position);
        m_taps.push_back({static_cast<int>(position), static_cast<float>(taper * (1 - fraction)),
                          static_cast<float>(taper * fraction)});
    }
    for (int bin = 0; bin < binCount; ++bin)
        m_lengthWeights[bin] = static_cast<float>(binHz / (bin * binHz + lengthCornerHz));
    m_logSpectrum.resize(m_taps.size() + pitchesAtOnce);
}

std::span<const float> HarmonicSalience::of(std::span<float> magnitudes)
{
    Eigen::Map<Eigen::ArrayXf> spectrum(magnitudes.data(), std::ssize(magnitudes));
    const float squaredLength =
        (spectrum * Eigen::ArrayXf::Map(m_lengthWeights.data(), spectrum.size())).sum();
    const float scale = squaredLength > 0 ? 1 / std::sqrt(squaredLength) : 0;
    for (float& magnitude : magnitudes)
        magnitude = std::sqrt(magnitude);
    for (std::size_t index = 0; index < m_taps.size(); ++index) {
        const Tap& tap = m_taps[index];
        m_logSpectrum[index] =
            tap.lowerWeight * magnitudes[tap.bin] + tap.upperWeight * magnitudes[tap.bin + 1];
    }

    using Sums = Eigen::Array<float, pitchesAtOnce, 1>;
    const int pitchCount = static_cast<int>(m_salience.size()) - pitchesAtOnce;
    for (int first = 0; first < pitchCount; first += pitchesAtOnce) {
        Sums sums = Sums::Zero();
        for (const Tooth& tooth : m_teeth) {
            if (first + tooth.shift >= std::ssize(m_taps))
                break;
            sums += tooth.weight * Sums::Map(&m_logSpectrum[first + tooth.shift]);
        }
        Sums::Map(&m_salience[first]) = scale * sums;
    }
    return std::span(m_salience).first(pitchCount);
}

} // namespace fushi
