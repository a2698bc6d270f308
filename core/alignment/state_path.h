#pragma once

#include "core/alignment/state_scores.h"
#include "core/alignment/unit_chain.h"

namespace fushi {

/// Viterbi's path through the units' states. A long recording is searched only near the best state of each
/// frame, so time and memory grow with its length alone. Nothing if no path reaches the end. Throws
/// Cancelled.
std::optional<UnitEdges> likeliestStatePath(std::span<const Unit> units, const PhoneModel& model,
                                            const StateScores& scores, Progress& progress);

} // namespace fushi
