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

/// What each frame of a sung line says about its notes. Costs are counted in frames wholly out of tune.
struct NoteEvidence {
    std::vector<float> cents;      ///< without vibrato
    std::vector<float> weights;    ///< 0 … 1: how much the frame says about the pitch of a note
    std::vector<float> startGains; ///< what a plateau gains by starting here, as with a syllable
    std::vector<float> restCosts;  ///< of leaving the frame out, before the first plateau
};

/// The staircase that best explains the evidence, by a semi-Markov search over a grid of pitches.
///
/// Frame t costs wₜ·min(1, |xₜ − p| / c) on a plateau at p. The cap makes an ornament cost by its length
/// alone, however high it is. Each plateau costs `plateauCost` less the gain at its start, and more if it is
/// brief. The plateaus abut, and end with the line. There are none if it is cheaper to leave all of it out.
std::vector<Plateau> findPlateaus(const NoteEvidence& evidence, float plateauCost);

} // namespace fushi
