#pragma once

#include "core/studies/chorus/maths/chorus_frames.h"

#include <span>

namespace fushi {

/// The paper's d(t) = V − F0 over some takes, in the frames where both sing.
struct DifferenceSample {
    int count = 0;
    double meanCents = 0;
    double variance = 0;
    /// As many independent frames would tell the mean as well.
    double effectiveCount = 0;
    /// Those of a χ² that would tell the variance as well.
    double effectiveDegrees = 0;
};

DifferenceSample differenceSample(std::span<const ChorusFrames> takes);

struct DifferenceTests {
    double t;
    double tDegrees;
    double tP;
    double f;
    double fUpperDegrees;
    double fLowerDegrees;
    double fP;
};

enum class FrameDependence {
    Ignored, ///< as in the paper
    AllowedFor
};

/// Welch's t for the means, solo less chorus, and F for the variances, solo over chorus.
DifferenceTests testDifferences(const DifferenceSample& solo, const DifferenceSample& chorus,
                                FrameDependence dependence);

} // namespace fushi
