#pragma once

#include "core/music/pitch_track.h"

#include <span>

namespace fushi {

class Progress;

/// A state of a left-to-right chain. It is entered from the one before it, or by one jump. Scores are logs.
struct ChainState {
    const float* scores; ///< one for each frame
    FrameRange allowed;  ///< neither end may lie before that of the state before
    float stay = 0;
    float fromPrevious = 0;
    int jump = 0; ///< from this many states back; 0 for none. One that leaves the chain is a way into it
    float fromJump = 0;
};

/// Viterbi's path: the state of each frame, ending in one of the last `finalCount`. It is exact, and a long
/// one is traced back in blocks, so that memory stays small. Nothing if no path gets through. Throws
/// Cancelled.
std::optional<std::vector<int>> likeliestPath(std::span<const ChainState> chain, int frameCount,
                                              int finalCount, Progress& progress);

} // namespace fushi
