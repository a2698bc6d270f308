#pragma once

#include "core/studies/noh/maths/centre_line.h"

#include <map>

namespace fushi {

/// Pitch a of the score is sung at μₐ + p(t): all of a phrase's pitches drift together, by one polynomial.
struct DriftingScale {
    std::map<double, double> meanCents; ///< μ, by the score's semitones
    std::vector<double> driftCents;     ///< p, for each frame

    /// A pitch that never stays lies 100 cents a semitone from the nearest that does.
    double centsAt(double semitones, int frame) const;

    /// Whether each higher pitch of the score is sung higher. If not, the score is not what is sung.
    bool isInOrder() const
    {
        return std::ranges::is_sorted(meanCents, {}, &std::pair<const double, double>::second);
    }

    /// Least squares over the voiced frames that stay on a pitch, and again without those 3σ off. The paper
    /// takes the means first; solving for both at once keeps the drift out of them.
    static DriftingScale fittedTo(const CentreLine& centre,
                                  const std::vector<std::optional<double>>& stayingSemitones, int degree);
};

} // namespace fushi
