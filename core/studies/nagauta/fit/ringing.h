#pragma once

#include "core/music/step_response.h"

#include <algorithm>

namespace fushi {

/// A SecondOrder in the terms that the eye sees, in which a fit is also better conditioned. With τ = t /
/// width,
///
///   s(τ) = 1 − e^(−kτ) (cos πτ + k/π sin πτ),   k = πζ / √(1 − ζ²)
struct Ringing {
    double widthSeconds; ///< to the first peak
    double decay;        ///< k

    struct Point {
        double widths; ///< τ
        double value;
        double byWidths; ///< ∂s/∂τ
        double byDecay;  ///< ∂s/∂k
    };

    static Ringing of(SecondOrder system)
    {
        return {system.firstPeakMs() / 1000, std::numbers::pi * system.zeta / system.root()};
    }

    SecondOrder system() const
    {
        const double length = std::hypot(std::numbers::pi, decay);
        return {decay / length, length / (1000 * widthSeconds)};
    }

    /// How long a step of this height rings by half a cent or more.
    double audibleSeconds(double cents) const
    {
        return widthSeconds * std::log(std::max(2 * std::abs(cents) * (1 + decay), std::numbers::e)) / decay;
    }

    /// Calls `visit(index, Point)` at `count` even steps, the first `firstSeconds` after the step's onset.
    template <typename Visit>
    void sample(double firstSeconds, double stepSeconds, int count, Visit&& visit) const
    {
        using std::numbers::pi;
        const double step = stepSeconds / widthSeconds;
        const double turnReal = std::exp(-decay * step) * std::cos(pi * step);
        const double turnImaginary = std::exp(-decay * step) * std::sin(pi * step);
        double widths = firstSeconds / widthSeconds;
        double cosine = std::exp(-decay * widths) * std::cos(pi * widths);
        double sine = std::exp(-decay * widths) * std::sin(pi * widths);
        for (int index = 0; index < count; ++index, widths += step) {
            const double left = cosine + decay / pi * sine;
            visit(index,
                  Point{widths, 1 - left, sine * (pi + decay * decay / pi), widths * left - sine / pi});
            const double nextCosine = cosine * turnReal - sine * turnImaginary;
            sine = cosine * turnImaginary + sine * turnReal;
            cosine = nextCosine;
        }
    }
};

} // namespace fushi
