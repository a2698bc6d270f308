#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace fushi {

enum class Design {
    ForcedChoice, ///< of two, over all pairs
    RatedPair,    ///< from 1 to 5, where 5 is for the first played
    Choice,       ///< among all of an item's stimuli
    Abx,
};

struct Trial {
    int item;
    std::vector<int> stimuli; ///< in the order played; for ABX the third repeats one of the others
};

struct TrialPlan {
    Design design;
    std::vector<int> itemSizes; ///< how many stimuli each item has
    int repeats = 1;            ///< of each pair, or of each item for a choice
};

std::int64_t trialCount(const TrialPlan& plan);

/// The order within trials is counterbalanced over the repeats and over listeners 0, 1, 2 and so on. The seed
/// shuffles the trials and draws each X, in the same way on every system.
std::vector<Trial> planTrials(const TrialPlan& plan, int listener, std::uint32_t seed);

} // namespace fushi
