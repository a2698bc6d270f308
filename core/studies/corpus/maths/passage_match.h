#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"
#include "core/music/shared.h"

#include <functional>

namespace fushi {

class Progress;

/// One place in the music, in the performance that the others are matched to, and in another.
struct TimePair {
    double referenceSeconds;
    double ownSeconds;

    bool operator==(const TimePair&) const = default;
};

/// Where a performance has a passage, and in which key.
struct PassageMatch {
    /// Chosen between pairs of one section and pairs of two pieces; see docs/corpus-method.md.
    static constexpr double doubtfulCents = 45;

    std::vector<TimePair> times; ///< at least two, which rise in both
    double shiftCents = 0;       ///< how much higher it is
    double distanceCents = 0;    ///< the mean of what is left, and of the cost of warping

    TimeSpan ownSpan() const { return {times.front().ownSeconds, times.back().ownSeconds}; }
    // Beyond the passage, both go on at the same speed.
    double ownSecondsAt(double referenceSeconds) const;
    double referenceSecondsAt(double ownSeconds) const;

    bool isDoubtful() const { return distanceCents > doubtfulCents; }
    bool operator==(const PassageMatch&) const = default;
};

/// Pitch in cents over a span; NaN in a rest.
struct MatchedLine {
    std::function<double(double seconds)> centsAt;
    TimeSpan span;
};

MatchedLine lineOf(const Shared<PitchTrack>& track, TimeSpan span);
MatchedLine lineOf(const Score& score, TimeSpan span);

/// Finds all of the passage anywhere in the other line, by dynamic time warping over the sung frames alone,
/// so that rests may differ freely. Nothing if either has too little singing. Throws Cancelled.
std::optional<PassageMatch> matchPassage(const MatchedLine& passage, const MatchedLine& other,
                                         Progress& progress);

} // namespace fushi
