#pragma once

#include "core/alignment/state_scores.h"
#include "core/alignment/unit_chain.h"

namespace fushi {

struct Boundaries {
    UnitEdges edges;
    /// For each edge: how much less likely, as a log, the best alignment is that has it clearly elsewhere.
    std::vector<float> margins;
    std::vector<int> mostEdgeFrames; ///< for each unit; see `edgeFramesOf`
};

/// The best boundaries near the rough ones, under a semi-Markov model. An HMM thinks every phone likeliest to
/// end at once. Here each has a length about that of its kind at the tempo of its neighbours, with heavy
/// tails, and a vowel tends to follow another where the note changes.
Boundaries bestBoundaries(std::span<const Unit> units, const UnitEdges& rough, const PhoneModel& model,
                          const StateScores& scores, std::span<const float> noteChanges);

} // namespace fushi
