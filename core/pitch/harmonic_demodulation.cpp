#include "core/pitch/harmonic_demodulation.h"

#include "core/music/cents.h"

#include <Eigen/Core>

#include <algorithm>
#include <numbers>

namespace fushi {
namespace {

using PerHarmonic = Eigen::Array<float, mostDemodulatedHarmonics, 1>;

constexpr int slicesPerCycle = 4;
constexpr int paddingSlices = 3 * slicesPerCycle;
constexpr int phasorSteps = 1024;
constexpr double leastRepeatSeconds = 0.008;
constexpr double noiseMemorySeconds = 0.04;
// Floors under a harmonic's noise, so that none takes all the weight by chance.
constexpr float leastNoiseShare = 1e-5F; // of all the harmonics' power
constexpr float ownNoiseShare = 1e-4F;   // of its own
constexpr float tinyPower = 1e-18F;
constexpr float centsPerRadianInSlice =
    1200 / std::numbers::ln2_v<float> * slicesPerCycle / (2 * std::numbers::pi_v<float>);

/// The harmonics' envelopes cₖ and the mean square, around one slice of a cycle.
struct Envelopes {
    PerHarmonic real = PerHarmonic::Zero();
    PerHarmonic imaginary = PerHarmonic::Zero();
    float power = 0;

    void add(const Envelopes& other, float weight)
    {
        real += weight * other.real;
        imaginary += weight * other.imaginary;
        power += weight * other.power;
    }
};

PerHarmonic harmonicNumbers()
{
    return PerHarmonic::LinSpaced(1, mostDemodulatedHarmonics);
}

const std::vector<Envelopes>& phasorTable()
{
    static const std::vector<Envelopes> table = [] {
        std::vector<Envelopes> phasors(phasorSteps);
        for (int step = 0; step < phasorSteps; ++step) {
            const PerHarmonic angles =
                harmonicNumbers() * static_cast<float>(-2 * std::numbers::pi * step / phasorSteps);
            phasors[step] = {angles.cos(), angles.sin(), 0};
        }
        return phasors;
    }();
    return table;
}

/// The contour's phase, counted in slices, at each tick, and its pitch there.
struct ContourPhase {
    std::vector<double> slices;
    std::vector<double> hz;

    explicit ContourPhase(const PitchContour& contour)
        : slices(contour.tickCount(), paddingSlices), hz(contour.tickCount())
    {
        std::ranges::transform(contour.cents, hz.begin(), centsToHz);
        for (std::size_t tick = 1; tick < hz.size(); ++tick)
            slices[tick] =
                slices[tick - 1] + (hz[tick - 1] + hz[tick]) / 2 * slicesPerCycle * PitchExcerpt::tickSeconds;
    }
};

/// Integrates x·exp(−2πikφ) dφ, sharing each sample between the two nearest slices.
std::vector<Envelopes> sliceCycles(std::span<const float> samples, const ContourPhase& phase)
{
    const std::vector<Envelopes>& phasors = phasorTable();
    std::vector<Envelopes> slices(static_cast<int>(phase.slices.back()) + paddingSlices + 2);
    for (std::size_t tick = 0; tick + 1 < phase.slices.size(); ++tick) {
        const double step = (phase.slices[tick + 1] - phase.slices[tick]) / PitchExcerpt::samplesPerTick;
        for (int offset = 0; offset < PitchExcerpt::samplesPerTick; ++offset) {
            const double position = phase.slices[tick] + offset * step;
            const int slice = static_cast<int>(position);
            const float sample = samples[tick * PitchExcerpt::samplesPerTick + offset];
            Envelopes term = phasors[static_cast<SampleIndex>(position * phasorSteps / slicesPerCycle) &
                                     (phasorSteps - 1)];
            term.power = sample;
            const float area = sample * static_cast<float>(step);
            const float later = area * static_cast<float>(position - slice);
            slices[slice].add(term, area - later);
            slices[slice + 1].add(term, later);
        }
    }
    return slices;
}

/// Two running means of one cycle each, which together delay nothing.
std::vector<Envelopes> meanOverCycles(const std::vector<Envelopes>& slices)
{
    std::vector<Envelopes> means(slices.size());
    for (int slice = slicesPerCycle; slice + slicesPerCycle < std::ssize(slices); ++slice) {
        Envelopes mean;
        for (int offset = 1 - slicesPerCycle; offset < slicesPerCycle; ++offset)
            mean.add(slices[slice + offset], static_cast<float>(slicesPerCycle - std::abs(offset)) /
                                                 (slicesPerCycle * slicesPerCycle));
        means[slice] = mean;
    }
    return means;
}

/// How the envelopes change from one slice to the next.
struct EnvelopeChange {
    PerHarmonic power;  // |c|²
    PerHarmonic turn;   // Im(c̄·c′)
    PerHarmonic swell;  // Re(c̄·c′)
    PerHarmonic weight; // how far the harmonic is used, and later that over its noise N

    EnvelopeChange(const Envelopes& before, const Envelopes& here, const Envelopes& after, PerHarmonic use)
        : weight(std::move(use))
    {
        const PerHarmonic realChange = (after.real - before.real) / 2;
        const PerHarmonic imaginaryChange = (after.imaginary - before.imaginary) / 2;
        power = here.real.square() + here.imaginary.square() + tinyPower;
        turn = here.real * imaginaryChange - here.imaginary * realChange;
        swell = here.real * realChange + here.imaginary * imaginaryChange;
    }

    float information() const { return (weight * harmonicNumbers().square() * power).sum() + tinyPower; }
    float commonTurn() const { return (weight * harmonicNumbers() * turn).sum() / information(); }

    PerHarmonic unexplainedPower() const
    {
        const float commonSwell = (weight * swell).sum() / ((weight * power).sum() + tinyPower);
        const PerHarmonic inverse = power.inverse();
        return power * ((turn * inverse - commonTurn() * harmonicNumbers()).square() +
                        (swell * inverse - commonSwell).square());
    }
};

void weighByNoise(std::vector<EnvelopeChange>& changes, std::span<const float> sliceHz)
{
    std::vector<PerHarmonic> noise(changes.size());
    for (std::size_t slice = 0; slice < changes.size(); ++slice) {
        const EnvelopeChange& change = changes[slice];
        noise[slice] =
            change.unexplainedPower() + ownNoiseShare * change.power + leastNoiseShare * change.power.sum();
    }
    const auto follow = [&](std::size_t slice, std::size_t neighbour) {
        const float memorySlices = static_cast<float>(noiseMemorySeconds) * slicesPerCycle * sliceHz[slice];
        noise[slice] += (noise[neighbour] - noise[slice]) * (memorySlices / (memorySlices + 1));
    };
    for (std::size_t slice = 1; slice < noise.size(); ++slice)
        follow(slice, slice - 1);
    for (std::size_t slice = noise.size() - 1; slice > 0; --slice)
        follow(slice - 1, slice);
    for (std::size_t slice = 0; slice < changes.size(); ++slice)
        changes[slice].weight /= noise[slice];
}

/// The mean around a position under a triangle, which for a reach of one slice is linear interpolation.
HarmonicReading readingAround(std::span<const HarmonicReading> bySlice, double position, double reachSlices)
{
    HarmonicReading sum;
    float weightSum = 0;
    const int last = std::min(static_cast<int>(position + reachSlices), static_cast<int>(bySlice.size()) - 1);
    for (int slice = std::max(static_cast<int>(position - reachSlices) + 1, 0); slice <= last; ++slice) {
        const auto weight = static_cast<float>(reachSlices - std::abs(slice - position));
        sum.errorCents += weight * bySlice[slice].errorCents;
        sum.precision += weight * bySlice[slice].precision;
        sum.harmonicPower += weight * bySlice[slice].harmonicPower;
        sum.power += weight * bySlice[slice].power;
        weightSum += weight;
    }
    return {sum.errorCents / weightSum, sum.precision / weightSum, sum.harmonicPower / weightSum,
            sum.power / weightSum};
}

std::vector<HarmonicReading> readSlices(const std::vector<Envelopes>& envelopes,
                                        std::span<const float> sliceHz, int harmonicCount)
{
    const int sliceCount = static_cast<int>(envelopes.size());
    const auto envelopesAt = [&](int slice) -> const Envelopes& {
        return envelopes[std::clamp(slice, 0, sliceCount - 1)];
    };
    std::vector<EnvelopeChange> changes;
    changes.reserve(sliceCount);
    std::vector<HarmonicReading> readings(sliceCount);
    for (int slice = 0; slice < sliceCount; ++slice) {
        // A harmonic fades out as it nears the edge of the band.
        const float firstUnused =
            std::min(static_cast<float>(harmonicCount + 1),
                     static_cast<float>(PitchExcerpt::bandwidthHz) / sliceHz[slice] + 0.5F);
        const PerHarmonic use = (firstUnused - harmonicNumbers()).max(0).min(1);
        changes.emplace_back(envelopesAt(slice - 1), envelopes[slice], envelopesAt(slice + 1), use);

        // Noise does not correlate between envelopes that share no samples.
        const int lag = std::max(slicesPerCycle,
                                 static_cast<int>(leastRepeatSeconds / 2 * slicesPerCycle * sliceHz[slice]));
        const Envelopes& early = envelopesAt(slice - lag);
        const Envelopes& late = envelopesAt(slice + lag);
        readings[slice].harmonicPower =
            2 * (use * (early.real * late.real + early.imaginary * late.imaginary)).sum();
        readings[slice].power = (early.power + late.power) / 2;
    }
    weighByNoise(changes, sliceHz);
    for (int slice = 0; slice < sliceCount; ++slice) {
        readings[slice].errorCents = centsPerRadianInSlice * changes[slice].commonTurn();
        readings[slice].precision =
            changes[slice].information() / (centsPerRadianInSlice * centsPerRadianInSlice);
    }
    return readings;
}

} // namespace

std::vector<HarmonicReading> demodulateHarmonics(const PitchExcerpt& excerpt, const PitchContour& contour,
                                                 int harmonicCount)
{
    const ContourPhase phase(contour);
    const SampleIndex firstSample = SampleIndex{contour.firstTick} * PitchExcerpt::samplesPerTick;
    const std::vector<Envelopes> envelopes =
        meanOverCycles(sliceCycles(std::span(excerpt.samples).subspan(firstSample), phase));

    std::vector<float> sliceHz(envelopes.size());
    for (int slice = 0, tick = 0; slice < std::ssize(sliceHz); ++slice) {
        while (tick + 1 < contour.tickCount() && phase.slices[tick] < slice)
            ++tick;
        sliceHz[slice] = static_cast<float>(phase.hz[tick]);
    }
    const std::vector<HarmonicReading> bySlice = readSlices(envelopes, sliceHz, harmonicCount);

    // A high voice has several slices in a tick. Were only the nearest read, their ripple would alias.
    std::vector<HarmonicReading> readings(contour.tickCount());
    for (int tick = 0; tick < contour.tickCount(); ++tick) {
        const double slicesPerTick = phase.hz[tick] * slicesPerCycle * PitchExcerpt::tickSeconds;
        readings[tick] = readingAround(bySlice, phase.slices[tick], std::max(1.0, slicesPerTick));
    }
    return readings;
}

} // namespace fushi
