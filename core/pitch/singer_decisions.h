#pragma once

#include "core/music/pitch_track.h"
#include "core/pitch/singer_path.h"

namespace fushi {

/// What is decided from the network's odds, for each hop.
struct SingerDecisions {
    std::vector<float> odds; ///< that the path is sung
    std::vector<bool> isVoiced;
    std::vector<PitchFrame> findings; ///< only their findings are set
};

/// A hop is voiced if the odds favour it for long enough and, among instruments, if somewhere near it the
/// network is sure of the singer. Without that, the moments at which an instrument sounds most like a voice
/// would be a melody.
SingerDecisions decideOnSinger(std::span<const SingerHop> hops, std::span<const PathStep> path);

/// The runs of hops that gather the most of the odds, less `edgeCost` for each start and end between the
/// hops.
std::vector<bool> likeliestRuns(std::span<const float> odds, float edgeCost);

} // namespace fushi
