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
constexpr double noiseMemorySeconds = 0.02;
constexpr float leastNoiseShare = 1e-5F;
constexpr float ownNoiseShare = 1e-4F;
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
    PerHarmonic power = PerHarmonic::Zero();  // |c|²
    PerHarmonic turn = PerHarmonic::Zero();   // Im(c̄·c′)
    PerHarmonic swell = PerHarmonic::Zero();  // Re(c̄·c′)
    PerHarmonic weight = PerHarmonic::Zero(); // 1/N, or 0 for a harmonic that is not used

    EnvelopeChange() = default;
    EnvelopeChange(const Envelopes& before, const Envelopes& here, const Envelopes& after)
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

} // namespace

std::vector<HarmonicReading> demodulateHarmonics(const PitchExcerpt& excerpt, const PitchContour& contour,
                                                 int harmonicCount)
{
    const ContourPhase phase(contour);
    const std::vector<Envelopes> envelopes = meanOverCycles(sliceCycles(
        std::span(excerpt.samples).subspan(SampleIndex{contour.firstTick} * PitchExcerpt::samplesPerTick),
        phase));
    const int sliceCount = static_cast<int>(envelopes.size());

    std::vector<float> sliceHz(sliceCount);
    std::vector<EnvelopeChange> changes(sliceCount);
    std::vector<HarmonicReading> bySlice(sliceCount);
    for (int slice = 0, tick = 0; slice < sliceCount; ++slice) {
        while (tick + 1 < contour.tickCount() && phase.slices[tick] < slice)
            ++tick;
        sliceHz[slice] = static_cast<float>(phase.hz[tick]);
        const float highest = std::min(static_cast<float>(harmonicCount + 1),
                                       static_cast<float>(PitchExcerpt::bandwidthHz) / sliceHz[slice] + 0.5F);
        const Envelopes& before = envelopes[std::max(slice - 1, 0)];
        const Envelopes& after = envelopes[std::min(slice + 1, sliceCount - 1)];
        changes[slice] = EnvelopeChange(before, envelopes[slice], after);
        changes[slice].weight = (highest - harmonicNumbers()).max(0).min(1);
        const Envelopes& early = envelopes[std::max(slice - slicesPerCycle, 0)];
        const Envelopes& late = envelopes[std::min(slice + slicesPerCycle, sliceCount - 1)];
        bySlice[slice].harmonicPower =
            2 * (changes[slice].weight * (early.real * late.real + early.imaginary * late.imaginary)).sum();
        bySlice[slice].power = (early.power + late.power) / 2;
    }
    weighByNoise(changes, sliceHz);
    for (int slice = 0; slice < sliceCount; ++slice) {
        bySlice[slice].errorCents = centsPerRadianInSlice * changes[slice].commonTurn();
        bySlice[slice].precision =
            changes[slice].information() / (centsPerRadianInSlice * centsPerRadianInSlice);
    }

    std::vector<HarmonicReading> readings(contour.tickCount());
    for (int tick = 0; tick < contour.tickCount(); ++tick) {
        const int slice = static_cast<int>(phase.slices[tick]);
        const float fraction = static_cast<float>(phase.slices[tick] - slice);
        const auto between = [&](float HarmonicReading::*field) {
            return bySlice[slice].*field + fraction * (bySlice[slice + 1].*field - bySlice[slice].*field);
        };
        readings[tick] = {between(&HarmonicReading::errorCents), between(&HarmonicReading::precision),
                          between(&HarmonicReading::harmonicPower), between(&HarmonicReading::power)};
    }
    return readings;
}

} // namespace fushi
