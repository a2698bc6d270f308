#include "core/pitch/pitch_refinement.h"

#include "core/signal/whittaker.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace fushi {
namespace {

constexpr int extensionTicks = 40; // lets voicing move an edge outwards, and fills the means at the ends
// The frequencies of modulation that the smoother halves.
constexpr double startBandwidthHz = 25;
constexpr double voiceBandwidthHz = 45;
constexpr double fineBandwidthHz = 150;
constexpr double leastBandwidthHz = 6;
constexpr double voiceWeightPerPrecision = 0.1;
constexpr double fineWeightPerPrecision = 5;
constexpr float largestCorrectionCents = 60;
constexpr int firstPassHarmonics = 6; // higher ones may still lie nearer to their neighbours' places
constexpr int voicePasses = 3;
constexpr int finePasses = 5;

double weightForBandwidth(double hz)
{
    return whittakerWeightFor(hz * PitchExcerpt::tickSeconds);
}

PitchContour contourThrough(const CandidateRun& run, int tickCount)
{
    const int runTick = run.firstHop * PitchExcerpt::ticksPerHop;
    const int lastIndex = static_cast<int>(run.candidates.size()) - 1;
    PitchContour contour{std::max(0, runTick - extensionTicks), {}};
    const int endTick =
        std::min(tickCount, runTick + lastIndex * PitchExcerpt::ticksPerHop + extensionTicks + 1);
    for (int tick = contour.firstTick; tick < endTick; ++tick) {
        const double position =
            std::clamp<double>(static_cast<double>(tick - runTick) / PitchExcerpt::ticksPerHop, 0, lastIndex);
        const int index = static_cast<int>(position);
        const double cents = run.candidates[index].cents;
        contour.cents.push_back(cents + (position - index) *
                                            (run.candidates[std::min(index + 1, lastIndex)].cents - cents));
    }
    contour.cents = whittakerSmoothed(
        contour.cents, std::vector(contour.cents.size(), weightForBandwidth(startBandwidthHz)));
    return contour;
}

} // namespace

RefinedContour refinePitch(const PitchExcerpt& excerpt, const CandidateRun& run, PitchMethod method)
{
    const bool isFine = method == PitchMethod::Fine;
    const double weightPerPrecision = isFine ? fineWeightPerPrecision : voiceWeightPerPrecision;
    const double leastWeight = weightForBandwidth(leastBandwidthHz);
    const double greatestWeight = weightForBandwidth(isFine ? fineBandwidthHz : voiceBandwidthHz);

    PitchContour contour = contourThrough(run, excerpt.tickCount());
    std::vector<HarmonicReading> readings;
    std::vector<double> weights(contour.cents.size());
    for (int pass = 0; pass < (isFine ? finePasses : voicePasses); ++pass) {
        readings =
            demodulateHarmonics(excerpt, contour, pass == 0 ? firstPassHarmonics : mostDemodulatedHarmonics);
        for (int tick = 0; tick < contour.tickCount(); ++tick) {
            const HarmonicReading& reading = readings[tick];
            contour.cents[tick] +=
                std::clamp(reading.errorCents, -largestCorrectionCents, largestCorrectionCents);
            weights[tick] = std::clamp(weightPerPrecision * reading.precision, leastWeight, greatestWeight);
        }
        contour.cents = whittakerSmoothed(contour.cents, weights);
    }
    return {std::move(contour), std::move(readings)};
}

} // namespace fushi
