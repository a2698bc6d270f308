#pragma once

#include "core/music/pitch_track.h"

namespace fushi {

/// The stretches of singing between breaths and rests, in order.
std::vector<TimeSpan> findPhrases(const PitchTrack& track);

} // namespace fushi
