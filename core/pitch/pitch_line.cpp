#include "core/pitch/pitch_line.h"

#include "core/pitch/pitch_refinement.h"
#include "core/signal/decibels.h"

namespace fushi {

PitchLine refinedLine(const PitchExcerpt& excerpt, std::span<const CandidateRun> runs, PitchMethod method)
{
    const std::vector<float> zeros(excerpt.tickCount());
    PitchLine line{zeros, zeros, zeros, zeros, zeros};
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const CandidateRun& run = runs[index];
        const auto [contour, readings] = refinePitch(excerpt, run, method);
        const int handover = index > 0 ? (runs[index - 1].endTick() + run.firstTick()) / 2 : 0;
        for (int tick = std::max(handover, contour.firstTick); tick < contour.endTick(); ++tick) {
            const HarmonicReading& reading = readings[tick - contour.firstTick];
            line.cents[tick] = static_cast<float>(contour.cents[tick - contour.firstTick]);
            line.harmonicity[tick] = reading.harmonicity();
            line.harmonicPower[tick] = std::max(reading.harmonicPower, 0.0F);
            line.power[tick] = reading.power;
            if (run.firstTick() <= tick && tick < run.endTick())
                line.salience[tick] =
                    run.candidates[(tick - run.firstTick()) / PitchExcerpt::ticksPerHop].salience;
        }
    }
    return line;
}

std::vector<float> runningMean(std::span<const float> values, int reach)
{
    const int count = static_cast<int>(values.size());
    std::vector<float> means(count);
    double sum = 0;
    for (int index = -reach; index < count; ++index) {
        if (index + reach < count)
            sum += values[index + reach];
        if (index > reach)
            sum -= values[index - reach - 1];
        if (index >= 0)
            means[index] = static_cast<float>(sum) / static_cast<float>(2 * reach + 1);
    }
    return means;
}

std::vector<float> runningLevelDb(std::span<const float> powers, int reach)
{
    std::vector<float> levels = runningMean(powers, reach);
    std::ranges::transform(levels, levels.begin(), powerToDb);
    return levels;
}

std::vector<float> dropBelowPeakDb(std::span<const float> levelsDb, float fallDbPerTick)
{
    std::vector<float> drops(levelsDb.size());
    float peakDb = silenceDb;
    for (std::size_t tick = 0; tick < drops.size(); ++tick) {
        peakDb = std::max(levelsDb[tick], peakDb - fallDbPerTick);
        drops[tick] = peakDb - levelsDb[tick];
    }
    return drops;
}

} // namespace fushi
