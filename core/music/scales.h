#pragma once

#include "core/signal/limits.h"

#include <vector>

namespace fushi {

enum class Scale {
    None,
    MiyakoBushi,
    MiyakoBushiRising,
    Minyo,
    Ritsu,
    Ryukyu,
    Honchoshi,
    Niagari,
    Sansagari,
    Chromatic,
    Own ///< see OwnScale
};

/// A scale that the user has measured or given.
struct OwnScale {
    static constexpr std::size_t mostDegrees = 200;
    static constexpr Limits periodLimits{100, 12000};

    std::vector<double> degreesCents; ///< above the hon, within a period
    double periodCents = 1200;

    bool operator==(const OwnScale&) const = default;
};

/// The scale's degrees, or a shamisen tuning's open strings, in semitones above its first within one octave.
std::vector<int> degreesOf(Scale scale);

/// The pitch of the shamisen's lowest string for a hon from 1 to 12: 1 is A2, and each is a semitone higher.
double honCents(int hon);

/// The name of the pitch class among the Japanese twelve pitches, in UTF-8. Ichikotsu is D.
const char* twelvePitchName(int midiNote);

} // namespace fushi
