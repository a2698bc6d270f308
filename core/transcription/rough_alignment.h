#pragma once

#include "core/transcription/melody_match.h"

#include <span>

namespace fushi {

class Progress;

struct RoughAlignment {
    float transpositionCents = 0;
    std::vector<int> edges; ///< the frame at which each note starts, and at which the last one ends
};

/// The key of the singing, and each note's place to within a second or two.
///
/// The peaks of the correlation between the two histograms of pitch are the keys to try. Score and singing
/// are cut into equally many slices, a few thousand at most, which bounds time and memory. Each key is scored
/// by dynamic time warping, in which singing before and after the score, and in its rests, may be left out.
/// Advances the progress by 1 in all.
RoughAlignment alignRoughly(std::span<const MelodyNote> notes, const JoinedSinging& singing,
                            Progress& progress);

} // namespace fushi
