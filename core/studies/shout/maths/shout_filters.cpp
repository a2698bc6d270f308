#include "core/studies/shout/maths/shout_filters.h"

#include "core/signal/decibels.h"
#include "core/studies/shout/maths/modulation.h"
#include "core/studies/shout/maths/shout_measuring.h"

#include <numbers>

namespace fushi {
namespace {

constexpr double shelfCornerHz = 20;

double radiansOf(double hz)
{
    return 2 * std::numbers::pi * hz * FineFrames::stepSeconds;
}

/// |1 − root·z⁻¹| on the unit circle, over its value at 0 Hz.
double factorGain(std::complex<double> root, double hz)
{
    return std::abs(1.0 - root * std::polar(1.0, -radiansOf(hz))) / std::abs(1.0 - root);
}

/// 0 up to `from`, 1 from `to` on, and half a cosine between.
double cosineStep(double value, double from, double to)
{
    return std::pow(std::sin(std::numbers::pi / 2 * std::clamp((value - from) / (to - from), 0.0, 1.0)), 2);
}

/// Linear between the known bands' centres on a logarithmic axis, and level beyond them.
double differenceAt(const std::vector<double>& differenceDb, double hz)
{
    const double place = 3 * std::log2(std::max(hz, 1.0) / thirdOctaveHz(0));
    std::optional<int> below;
    for (int band = 0; band < thirdOctaveCount; ++band) {
        if (std::isnan(differenceDb[band]))
            continue;
        if (band >= place)
            return below ? std::lerp(differenceDb[*below], differenceDb[band],
                                     (place - *below) / (band - *below))
                         : differenceDb[band];
        below = band;
    }
    return below ? differenceDb[*below] : 0;
}

} // namespace

ModulationFilter ModulationFilter::forPassage(const ShoutPassage& passage)
{
    const Resonance resonance = treatedResonanceOf(passage).value_or(Resonance());
    ModulationFilter filter{resonance.hz, resonance.bandwidthHz};
    if (!passage.plain)
        return filter;
    constexpr int topHz = 200;
    constexpr Limits shelfLimits{0.25, 1};
    double notched = 1e-12;
    double plain = 0;
    for (int hz = static_cast<int>(shelfCornerHz); hz <= topHz; ++hz) {
        notched += passage.measures->pitch[hz] * std::pow(filter.gainAt(hz), 2);
        plain += passage.plain->pitch[hz];
    }
    filter.shelfGain = shelfLimits.clamp(std::sqrt(plain / notched));
    return filter;
}

double ModulationFilter::gainAt(double hz) const
{
    const std::complex<double> pole = std::polar(std::exp(-radiansOf(bandwidthHz / 2)), radiansOf(poleHz));
    const double antiResonance = factorGain(pole, hz) * factorGain(std::conj(pole), hz);
    const double lowPass = std::pow(factorGain(std::exp(-radiansOf(poleHz)), hz), -2);
    const double shelf = factorGain(std::exp(-radiansOf(shelfCornerHz / shelfGain)), hz) /
                         factorGain(std::exp(-radiansOf(shelfCornerHz)), hz);
    return antiResonance * lowPass * shelf;
}

std::array<float, FineFrames::reach + 1> ModulationFilter::removedPartTaps() const
{
    constexpr Limits crossoverHz{14, 28};
    RealFft fft(2 * (modulationBinCount - 1));
    for (int hz = 0; hz < modulationBinCount; ++hz)
        fft.bins()[hz] = static_cast<float>(cosineStep(hz, crossoverHz.least, crossoverHz.most) *
                                            (1 - std::min(gainAt(hz), 1.0)) / fft.size());
    fft.inverse();
    std::array<float, FineFrames::reach + 1> taps{};
    std::array<float, FineFrames::reach + 1> taper{};
    float tapSum = 0;
    float taperSum = 0;
    for (int lag = 0; lag <= FineFrames::reach; ++lag) {
        taper[lag] = static_cast<float>(cosineStep(lag, FineFrames::reach + 1, FineFrames::reach / 2.0));
        taps[lag] = taper[lag] * fft.samples()[lag];
        tapSum += (lag == 0 ? 1.0F : 2.0F) * taps[lag];
        taperSum += (lag == 0 ? 1.0F : 2.0F) * taper[lag];
    }
    for (int lag = 0; lag <= FineFrames::reach; ++lag)
        taps[lag] -= taper[lag] * tapSum / taperSum;
    return taps;
}

double presenceShareAt(double hz)
{
    constexpr double deviationOctaves = 0.5;
    return std::exp(-std::pow(std::log2(std::max(hz, 1.0) / 2000) / deviationOctaves, 2) / 2);
}

std::vector<double> differenceToRemoveDb(const ShoutPassage& passage)
{
    // A plain take is there for every phrase to be matched to, but the take's own plain phrases only for its
    // shouts.
    if (passage.plain && (passage.shouts() || passage.plainSource == PlainSource::OtherTake))
        return bandDifferenceDb(*passage.measures, *passage.plain);
    std::vector<double> differences(thirdOctaveCount);
    for (int band = 0; band < thirdOctaveCount && passage.shouts(); ++band)
        differences[band] = AddedShout().presenceDb * presenceShareAt(thirdOctaveHz(band));
    return differences;
}

std::vector<double> equaliserGainsDb(const std::vector<double>& differenceDb,
                                     const std::vector<double>& frequenciesHz, int sampleRate)
{
    constexpr double windowSeconds = 0.01;
    constexpr Limits gainLimitsDb{-24, 24};
    RealFft fft(powerOfTwoFor(4 * windowSeconds * sampleRate));
    const double binHz = static_cast<double>(sampleRate) / fft.size();
    for (int bin = 0; bin < fft.binCount(); ++bin)
        fft.bins()[bin] = static_cast<float>(
            dbToAmplitude(gainLimitsDb.clamp(-differenceAt(differenceDb, bin * binHz))) / fft.size());
    fft.inverse();
    for (int index = 0; index < fft.size(); ++index)
        fft.samples()[index] *= static_cast<float>(
            cosineStep(std::min(index, fft.size() - index), windowSeconds / 2 * sampleRate, 0));
    fft.forward();
    std::vector<double> gainsDb(frequenciesHz.size());
    std::ranges::transform(frequenciesHz, gainsDb.begin(), [&](double hz) {
        const int below = std::min(static_cast<int>(hz / binHz), fft.binCount() - 2);
        return powerToDb(
            std::lerp(std::norm(fft.bins()[below]), std::norm(fft.bins()[below + 1]), hz / binHz - below));
    });
    return gainsDb;
}

AddedShout addedShoutLike(const ShoutPassage& passage)
{
    // The lift is the slope of the difference on the shape that an added shout has.
    const std::vector<double> differences = differenceToRemoveDb(passage);
    double count = 0;
    double shareSum = 0;
    double squareSum = 0;
    double differenceSum = 0;
    double productSum = 0;
    for (int band = 0; band < thirdOctaveCount; ++band) {
        if (std::isnan(differences[band]))
            continue;
        const double share = presenceShareAt(thirdOctaveHz(band));
        ++count;
        shareSum += share;
        squareSum += share * share;
        differenceSum += differences[band];
        productSum += share * differences[band];
    }
    const double presenceDb = (count * productSum - shareSum * differenceSum) /
                              std::max(count * squareSum - shareSum * shareSum, 1e-9);
    const Resonance resonance = treatedResonanceOf(passage).value_or(Resonance());
    AddedShout added{resonance.hz, resonance.pitchDepthCents, resonance.flutterDb, presenceDb,
                     resonance.spreadHz};
    for (const AddedShoutParameter& parameter : addedShoutParameters)
        added.*parameter.value = parameter.limits.clamp(std::round(10 * added.*parameter.value) / 10);
    return added;
}

double fittingRateHz(double f0Hz)
{
    constexpr double highestShareOfF0 = 1.0 / 3;
    return std::clamp(std::round(highestShareOfF0 * f0Hz), Resonance::rateLimits.least + 5,
                      AddedShout().rateHz);
}

} // namespace fushi
