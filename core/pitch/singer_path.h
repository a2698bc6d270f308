#pragma once

#include "core/pitch/pitch_path.h"
#include "core/pitch/singer_network.h"

namespace fushi {

/// Where the singer's path runs at one hop.
struct PathStep {
    static constexpr float leapCents = 350; ///< no voice glides further in one hop

    float cents = 0;
    float share = 0;      ///< the network's belief that the pitch is within half a semitone of that
    float voicedOdds = 0; ///< that she sings there, and within the range
    bool isAboveCeiling = false;
    bool isBelowFloor = false;
};

/// The likeliest path (Viterbi) through the pitches between the floor and the ceiling, with a step for every
/// hop. A hop counts as far as it is voiced, and a change of pitch costs in proportion to its size, up to
/// that of a leap.
std::vector<PathStep> chooseSingerPath(std::span<const SingerHop> hops, const PitchSettings& settings);

/// The voiced stretches of the path, cut at its leaps.
std::vector<CandidateRun> runsOfPath(std::span<const PathStep> path, const std::vector<bool>& isVoiced);

} // namespace fushi
