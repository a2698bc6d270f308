#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"

namespace fushi {

/// Gives a phrase's newly fitted graces, which all come as KOBUSHI, their kinds, and puts them in order of
/// time.
/// `marked` has the same notes before the fit.
void nameGraces(Score& phrase, const Score& marked, const PitchTrack& track);

} // namespace fushi
