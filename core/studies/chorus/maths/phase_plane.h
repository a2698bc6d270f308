#pragma once

#include <span>
#include <vector>

namespace fushi {

struct PhasePoint {
    double cents;
    double centsPerSecond;
};

/// A point for each of the pitches, which are 10 ms apart; NaN where it or a neighbour is.
std::vector<PhasePoint> phasePoints(std::span<const double> cents);

/// A centre round which the pitch circles: one Gaussian of the paper's equation 1.
struct Attractor {
    double cents;
    double spreadCents;
    double slopeSpread; ///< cents/s
    double share;       ///< of the frames
};

/// The lowest first. A Gaussian starts at each pitch that is dwelt on, an even background takes the moves
/// between them, and expectation–maximisation does the rest.
std::vector<Attractor> attractorsOf(std::span<const PhasePoint> points);

} // namespace fushi
