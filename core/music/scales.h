#pragma once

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
    Chromatic
};

/// The scale's degrees, or a shamisen tuning's open strings, in semitones above its first within one octave.
std::vector<int> degreesOf(Scale scale);

/// The pitch of the shamisen's lowest string for a hon from 1 to 12: 1 is A2, and each is a semitone higher.
double honCents(int hon);

/// The name of the pitch class among the Japanese twelve pitches, in UTF-8. Ichikotsu is D.
const char* twelvePitchName(int midiNote);

} // namespace fushi
