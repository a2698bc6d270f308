#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"

namespace fushi {

/// Makes the notes that Fushi has just found in the span suit the model: what a command can sing is left to a
/// command, and what none can is left outside the note.
void suitNotesToFit(Score& score, TimeSpan span, const PitchTrack& track);

} // namespace fushi
