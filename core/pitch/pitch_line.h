#pragma once

#include "core/pitch/pitch_path.h"

namespace fushi {

/// An excerpt's contours joined end to end, with a value for each tick, before voicing is decided.
struct PitchLine {
    std::vector<float> cents;    ///< 0 where no contour passes
    std::vector<float> salience; ///< 0 beyond the runs of candidates
    std::vector<float> harmonicity;
    std::vector<float> harmonicPower;
    std::vector<float> power;

    int tickCount() const { return static_cast<int>(cents.size()); }
};

/// Refines successive runs. Where two contours overlap, each keeps the part nearer to its own run.
PitchLine refinedLine(const PitchExcerpt& excerpt, std::span<const CandidateRun> runs, PitchMethod method);

/// The mean over `reach` values to either side, with zeros beyond the ends.
std::vector<float> runningMean(std::span<const float> values, int reach);

/// The level of the running mean of a power.
std::vector<float> runningLevelDb(std::span<const float> powers, int reach);

/// How far each level lies below a meter that holds the peaks and falls back at a steady rate.
std::vector<float> dropBelowPeakDb(std::span<const float> levelsDb, float fallDbPerTick);

} // namespace fushi
