#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace fushi {

// The two sides of a score's alignment. Both leave their silences out, so that a pause of any length, written
// or not, disturbs no tempo.

struct MelodyNote {
    float cents = 0;
    double seconds = 0; ///< its length
    bool precedesRest = false;
};

/// The voiced frames of sung lines, joined end to end.
struct JoinedSinging {
    std::vector<int> frames;      ///< counted from time zero
    std::vector<float> cents;     ///< without vibrato
    std::vector<float> onsetCues; ///< 0 … 1: how clearly a note starts at each frame
    std::vector<float> pauseCues; ///< 0 … 1: how clearly a rest ends there

    int frameCount() const { return static_cast<int>(frames.size()); }
};

/// 0 … 1: the cost of a frame that lies this far from its note. The cap makes all ornaments cost alike.
inline float mismatchOf(float offCents)
{
    constexpr float fullMismatchCents = 250;
    return std::min(std::abs(offCents) / fullMismatchCents, 1.0F);
}

/// The cost of a frame that belongs to no note, as in an introduction: above a sung note's, below chance.
inline constexpr float unwrittenMismatch = 0.55F;

} // namespace fushi
