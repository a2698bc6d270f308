#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"
#include "core/studies/nagauta/maths/nagauta_settings.h"

namespace fushi {

/// Gives each unlocked grace the depth and the time of the deepest dip near its peak, if there is one.
void measureValleys(Score& score, const PitchTrack& track);

/// Gives each note the level at which the model's power lies in the midst of the singer's.
void fitLevels(Score& score, const NagautaSettings& settings, const PitchTrack& track);

/// The settings with the swell and the three λ that fit best, by least absolute error, one after another.
NagautaSettings withFittedPower(NagautaSettings settings, const Score& score, const PitchTrack& track);

} // namespace fushi
