#pragma once

#include "core/signal/time_span.h"

#include <functional>
#include <vector>

namespace fushi {

/// A vibrato's amplitude and phase at one time, as a complex number. The pitch is its real part.
struct Phasor {
    double real = 0;
    double imaginary = 0;

    Phasor turnedBy(double radians) const;
    bool operator==(const Phasor&) const = default;
};

/// One note's vibrato: Re(extent/2 × course(t) × e^(i·2π·rate·(t − start))).
struct Vibrato {
    static constexpr double courseStepSeconds = 0.1;

    double rateHz = 0;
    double extentCents = 0; ///< peak to peak, as the root mean square over the note
    /// In the take's time, so that moving the note's ends leaves each cycle where it was sung.
    double startSeconds = 0;
    /// How depth and phase wander, interpolated, and held beyond its ends. Without it the vibrato is a sine.
    std::vector<Phasor> course{};

    Phasor centsAt(double seconds) const;

    /// The vibrato that follows the curve over the span. `nearRateHz` must be within 4 Hz of its rate.
    static Vibrato following(const std::function<Phasor(double seconds)>& centsAt, TimeSpan span,
                             double nearRateHz);

    bool operator==(const Vibrato&) const = default;
};

/// extent/2 × ((1 − share) sin 2π·rate·t + share × low-passed noise)
double unevenVibratoCentsAt(double seconds, double rateHz, double extentCents, double noiseShare);

} // namespace fushi
