#pragma once

#include "core/music/pitch_track.h"

#include <span>

namespace fushi {

/// Frames of a sung line that keep to one pitch.
struct Plateau {
    FrameRange frames;
    float cents = 0;
    float heldFrames = 0; ///< the sum of their weights, as far as they are in tune
};

/// The staircase that best explains a pitch without vibrato, by Viterbi's algorithm over a grid of pitches.
///
/// Frame t costs wₜ·min(1, |xₜ − p| / c) on a plateau at p, and each step costs a constant. The cap makes an
/// ornament cost by its length alone, however high it is. The plateaus cover the range, which is not empty.
std::vector<Plateau> findPlateaus(std::span<const float> cents, std::span<const float> weights,
                                  FrameRange range);

} // namespace fushi
