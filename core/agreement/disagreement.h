#pragma once

#include "core/signal/time_span.h"

#include <cmath>
#include <string>

namespace fushi {

/// A place where a second annotation differs from the reference.
struct Disagreement {
    enum class Kind {
        Missing, ///< only the reference has it
        Extra,   ///< only the other has it
        Onset,   ///< both have it, but further apart than the window
        Pitch,
        Octave,
        Offset, ///< a note is right but for its end
        Text,   ///< labels start together, and read differently
    };

    Kind kind;
    TimeSpan span; ///< the reference's, where it has one
    // The other less the reference; NaN where that does not apply.
    double onsetSeconds = NAN;
    double cents = NAN;
    std::string text{}; ///< the label or the lyric
    std::string otherText{};
    double offsetSeconds = NAN;
};

/// Two pitches this far apart still count as one: a quarter tone.
inline constexpr double samePitchToleranceCents = 50;
inline constexpr double usualOnsetWindowSeconds = 0.05;

/// As mir_eval does, this rounds to 0.1 ms first, so that 1.05 s and 1.00 s are within 50 ms.
inline bool isWithinWindow(double apartSeconds, double windowSeconds)
{
    return std::round(1e4 * std::abs(apartSeconds)) / 1e4 <= windowSeconds;
}

/// From 0 to 1; 0 of nothing is 0, as in mir_eval.
inline double shareOf(int part, int whole)
{
    return whole > 0 ? static_cast<double>(part) / whole : 0;
}

/// The harmonic mean of precision and recall.
inline double fMeasureOf(int matched, int referenceCount, int otherCount)
{
    return shareOf(2 * matched, referenceCount + otherCount);
}

} // namespace fushi
