#pragma once

#include "core/music/pitch_track.h"

#include <span>

namespace fushi {

/// Frames of a sung line that keep to one pitch.
struct Plateau {
    FrameRange frames;
    float cents = 0;
};

/// The staircase that best explains a pitch without vibrato, by Viterbi's algorithm over a grid of pitches.
///
/// Frame t costs wₜ·min(1, |xₜ − p| / c) on a plateau at p, and each step costs a constant. The cap makes a
/// grace cost by its length alone, however high it is. The weight wₜ falls with the slope of x, so that a
/// glide or a turn earns no plateau of its own. The plateaus cover all frames, of which there must be some.
std::vector<Plateau> findPlateaus(std::span<const float> cents);

} // namespace fushi
