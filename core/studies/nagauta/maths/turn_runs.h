#pragma once

#include "core/music/grace.h"

namespace fushi {

/// Sure KOBUSHI in quick succession, which are heard and counted as one ornament.
struct TurnRun {
    std::vector<GraceIndex> graces; ///< in order of time, of both directions
    int turnCount;                  ///< of the direction that most of them have; at least two
    double rateHz;                  ///< of those
    double meanPeakCents;           ///< likewise
};

std::vector<TurnRun> turnRunsOf(const Score& score);

} // namespace fushi
