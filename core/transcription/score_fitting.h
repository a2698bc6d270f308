#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"

namespace fushi {

class Progress;

struct FittedScore {
    /// Below this agreement the user should be warned.
    static constexpr double doubtfulAgreement = 0.6;

    Score score;
    double transpositionCents = 0; ///< what was added to every written pitch
    /// The share of the voiced frames under notes that lie within a semitone of them, vibrato aside. A low
    /// one means that this is not what was sung.
    double agreement = 0;
};

/// Gives a written score the times and the key of the singing within the span. Every note is kept, with its
/// lyric and graces. Nothing if the span has too little singing for it. Throws Cancelled.
std::optional<FittedScore> fitScore(const Score& written, const PitchTrack& track, TimeSpan span,
                                    Progress& progress);

/// For notes that may or may not have the singing's times, in any key: nothing if they have, or if fitting
/// them would do no better. Throws Cancelled.
std::optional<FittedScore> betterPlacement(const Score& score, const PitchTrack& track, TimeSpan span,
                                           Progress& progress);

} // namespace fushi
