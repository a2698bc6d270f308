#include "core/pitch/instrument_suppression.h"

#include "core/pitch/excerpt_spectra.h"

#include <algorithm>

namespace fushi {
namespace {

constexpr double steadyWindowSeconds = 0.25;
constexpr int steadyReachColumns = 2;
constexpr int waverReachBins = 5;
constexpr float steadyBias = 0.45F; // β
constexpr float leastKeptShare = 0.03F;
constexpr double attackWindowSeconds = 0.064;
constexpr int attackReachColumns = 8;
constexpr float attackBias = 0.5F; // α

/// The median at each place of an odd number of rows, by a sorting network that works on whole rows.
std::vector<float> medianOfRows(ExcerptSpectra::Plane rows)
{
    const std::size_t middle = rows.size() / 2;
    for (std::size_t settled = 0; settled <= middle; ++settled) {
        for (std::size_t other = settled + 1; other < rows.size(); ++other) {
            for (std::size_t place = 0; place < rows[settled].size(); ++place) {
                const float one = rows[settled][place];
                const float another = rows[other][place];
                rows[settled][place] = std::min(one, another);
                rows[other][place] = std::max(one, another);
            }
        }
    }
    return std::move(rows[middle]);
}

const std::vector<float>& nearestColumn(const ExcerptSpectra::Plane& plane, int column)
{
    return plane[std::clamp(column, 0, static_cast<int>(plane.size()) - 1)];
}

std::vector<float> medianAlongTime(const ExcerptSpectra::Plane& plane, int column)
{
    ExcerptSpectra::Plane neighbours;
    for (int offset = -steadyReachColumns; offset <= steadyReachColumns; ++offset)
        neighbours.push_back(nearestColumn(plane, column + offset));
    return medianOfRows(std::move(neighbours));
}

std::vector<float> medianAlongFrequency(const std::vector<float>& column)
{
    std::vector<float> padded(column.size() + std::size_t{2} * waverReachBins);
    std::ranges::copy(column, padded.begin() + waverReachBins);
    ExcerptSpectra::Plane shifted;
    for (int shift = 0; shift <= 2 * waverReachBins; ++shift)
        shifted.emplace_back(padded.begin() + shift, padded.begin() + shift + std::ssize(column));
    return medianOfRows(std::move(shifted));
}

float ratioOf(float unwanted, float wanted)
{
    constexpr float inaudibleMagnitude = 1e-8F;
    return unwanted / (wanted + inaudibleMagnitude);
}

PitchExcerpt withoutSteadyPartials(const PitchExcerpt& excerpt)
{
    const ExcerptSpectra spectra(excerpt, steadyWindowSeconds);
    const ExcerptSpectra::Plane magnitudes = spectra.magnitudes();
    ExcerptSpectra::Plane gains(magnitudes.size());
    for (int column = 0; column < std::ssize(magnitudes); ++column) {
        std::ranges::transform(medianAlongTime(magnitudes, column), medianAlongFrequency(magnitudes[column]),
                               std::back_inserter(gains[column]), [](float steady, float wavering) {
                                   const float ratio = ratioOf(steadyBias * steady, wavering);
                                   return std::max(1 / (1 + ratio * ratio * ratio), leastKeptShare);
                               });
    }
    return spectra.filtered(gains);
}

PitchExcerpt withoutAttacks(const PitchExcerpt& wavering, const PitchExcerpt& steady)
{
    const ExcerptSpectra spectra(wavering, attackWindowSeconds);
    const ExcerptSpectra::Plane steadyMagnitudes = ExcerptSpectra(steady, attackWindowSeconds).magnitudes();
    ExcerptSpectra::Plane gains = spectra.magnitudes();
    for (int column = 0; column < std::ssize(gains); ++column) {
        const std::vector<float>& before = nearestColumn(steadyMagnitudes, column - attackReachColumns);
        const std::vector<float>& after = nearestColumn(steadyMagnitudes, column + attackReachColumns);
        for (std::size_t bin = 0; bin < after.size(); ++bin) {
            const float ratio =
                ratioOf(attackBias * std::max(0.0F, after[bin] - before[bin]), gains[column][bin]);
            gains[column][bin] = 1 / (1 + ratio * ratio);
        }
    }
    return spectra.filtered(gains);
}

} // namespace

PitchExcerpt withoutInstruments(const PitchExcerpt& excerpt)
{
    const PitchExcerpt wavering = withoutSteadyPartials(excerpt);
    PitchExcerpt steady = excerpt;
    std::ranges::transform(excerpt.samples, wavering.samples, steady.samples.begin(), std::minus());
    return withoutAttacks(wavering, steady);
}

} // namespace fushi
