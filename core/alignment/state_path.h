#pragma once

#include "core/alignment/state_scores.h"
#include "core/alignment/unit_chain.h"

namespace fushi {

struct RoughPath {
    UnitEdges edges;
    std::vector<FrameRange> fillers; ///< for each unit; mostly empty
};

/// Viterbi's path through the units' states. A long recording is first searched as a whole at a coarser step,
/// and then only near that path. Nothing if no path reaches the end. Throws Cancelled.
std::optional<RoughPath> likeliestStatePath(std::span<const Unit> units, const PhoneModel& model,
                                            const StateScores& scores, Progress& progress);

} // namespace fushi
