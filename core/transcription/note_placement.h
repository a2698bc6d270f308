#pragma once

#include "core/music/pitch_track.h"
#include "core/transcription/melody_match.h"

#include <span>

namespace fushi {

/// What is looked for in the singing for one note.
struct ExpectedNote {
    float cents = 0;
    float frameCount = 1;
    bool precedesRest = false;
    FrameRange frames; ///< where it is thought to be
};

inline constexpr int leastPlacedFrames = 2;

/// The frames of each note, within a few seconds of those expected: the best path of a semi-Markov model.
///
/// A note of d frames, where e are expected, costs the mismatch of its frames plus k·(d/e − 1 − ln d/e), less
/// the cues at its first frame. That is convex in d, so the best start never moves back as the end moves on,
/// and a window of n frames is solved by halving in n·log n steps. Frames may be left out before the first
/// note and before rests' ends. There must be `leastPlacedFrames` for each note.
std::vector<FrameRange> placeNotes(std::span<const ExpectedNote> notes, const JoinedSinging& singing);

} // namespace fushi
