#pragma once

#include "core/pitch/harmonic_demodulation.h"
#include "core/pitch/pitch_path.h"

namespace fushi {

struct RefinedContour {
    PitchContour contour;
    std::vector<HarmonicReading> readings; ///< one for each tick
};

/// The exact pitch along a run of candidates, and a little beyond its ends.
///
/// Each pass adds the error that the harmonics show, then smooths with Whittaker's smoother, weighted by the
/// error's precision: a clean voice keeps every detail, and a noisy one is averaged over longer.
RefinedContour refinePitch(const PitchExcerpt& excerpt, const CandidateRun& run, PitchMethod method);

} // namespace fushi
