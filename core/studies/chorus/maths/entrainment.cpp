#include "core/studies/chorus/maths/entrainment.h"

#include "core/signal/correlation.h"
#include "core/signal/distributions.h"
#include "core/signal/statistics.h"

namespace fushi {
namespace {

/// 1 + 2 Σ ρ(k), up to the first lag at which ρ is not positive: how many frames count as one.
double correlationFrames(std::span<const double> values)
{
    const double mean = meanOf(values);
    std::vector<float> centred(values.size());
    std::ranges::transform(values, centred.begin(),
                           [mean](double value) { return static_cast<float>(value - mean); });
    const std::vector<float> products = crossCorrelation(centred, centred);
    double sum = 1;
    for (std::size_t index = values.size(); index < products.size() && products[index] > 0; ++index)
        sum += 2 * products[index] / products[values.size() - 1];
    return sum;
}

} // namespace

DifferenceSample differenceSample(std::span<const ChorusFrames> takes)
{
    std::vector<double> values;
    for (const ChorusFrames& take : takes) {
        for (int frame = 0; frame < take.count(); ++frame) {
            if (!std::isnan(take.guide[frame] - take.sung[frame]))
                values.push_back(take.guide[frame] - take.sung[frame]);
        }
    }
    DifferenceSample sample{static_cast<int>(values.size()), meanOf(values), varianceOf(values)};
    if (sample.count < 2)
        return sample;
    sample.effectiveCount = sample.count / correlationFrames(values);
    // s² is the mean of the squared deviations, and a χ² with ν degrees has the variance 2σ⁴ / ν.
    for (double& value : values)
        value = std::pow(value - sample.meanCents, 2);
    sample.effectiveDegrees = 2 * sample.variance * sample.variance * sample.count /
                              (varianceOf(values) * correlationFrames(values));
    return sample;
}

DifferenceTests testDifferences(const DifferenceSample& solo, const DifferenceSample& chorus,
                                FrameDependence dependence)
{
    const bool isPapers = dependence == FrameDependence::Ignored;
    const auto countOf = [&](const DifferenceSample& sample) {
        return isPapers ? sample.count : sample.effectiveCount;
    };
    const auto degreesOf = [&](const DifferenceSample& sample) {
        return isPapers ? sample.count - 1 : sample.effectiveDegrees;
    };
    const double soloError = solo.variance / countOf(solo);
    const double chorusError = chorus.variance / countOf(chorus);
    const double t = (solo.meanCents - chorus.meanCents) / std::sqrt(soloError + chorusError);
    const double degrees =
        std::pow(soloError + chorusError, 2) /
        (soloError * soloError / (countOf(solo) - 1) + chorusError * chorusError / (countOf(chorus) - 1));
    const double f = solo.variance / chorus.variance;
    return {t,
            degrees,
            studentP(t, degrees),
            f,
            degreesOf(solo),
            degreesOf(chorus),
            varianceRatioP(f, degreesOf(solo), degreesOf(chorus))};
}

} // namespace fushi
