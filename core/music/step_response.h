#pragma once

#include <cmath>
#include <numbers>

namespace fushi {

/// H(s) = ω² / (s² + 2ζωs + ω²) with 0 < ζ < 1: the system that shapes both notes and graces.
struct SecondOrder {
    double zeta;
    double omegaPerMs;

    /// 1 − e^(−ζωt) (cos ω′t + ζ/√(1−ζ²) sin ω′t), where ω′ = ω√(1−ζ²).
    double stepResponse(double ms) const
    {
        if (ms <= 0)
            return 0;
        const double angle = omegaPerMs * root() * ms;
        return 1 - std::exp(-zeta * omegaPerMs * ms) * (std::cos(angle) + zeta / root() * std::sin(angle));
    }

    double firstPeakMs() const { return std::numbers::pi / (omegaPerMs * root()); }
    double firstPeakHeight() const { return 1 + std::exp(-std::numbers::pi * zeta / root()); }
    /// After this the response is within about a ten-thousandth of 1.
    double settlingMs() const { return 10 / (zeta * omegaPerMs); }

    double root() const { return std::sqrt(1 - zeta * zeta); }
    bool operator==(const SecondOrder&) const = default;
};

/// G(t) = 1 − (1 + λt) e^(−λt): the critically damped response that shapes power.
struct CriticallyDamped {
    double lambdaPerMs;

    double stepResponse(double ms) const
    {
        return ms <= 0 ? 0 : 1 - (1 + lambdaPerMs * ms) * std::exp(-lambdaPerMs * ms);
    }

    double pulseResponse(double ms, double widthMs) const
    {
        return stepResponse(ms) - stepResponse(ms - widthMs);
    }

    double pulsePeakMs(double widthMs) const { return widthMs / (1 - std::exp(-lambdaPerMs * widthMs)); }
    double settlingMs() const { return 16 / lambdaPerMs; }
};

} // namespace fushi
