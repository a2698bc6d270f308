#pragma once

#include "core/music/score.h"
#include "core/studies/nagauta/fit/sung_frames.h"
#include "core/studies/nagauta/maths/nagauta_settings.h"

namespace fushi {

class Progress;

enum class GraceSearch { On, Off };

/// The notes of one phrase with their fitted onsets, pitches, steps, vibrato and graces. They must be as
/// `firstGuess` wants them. Throws Cancelled.
Score fitPhrase(const Score& phrase, const PitchTrack& track, const NagautaSettings& settings,
                GraceSearch search, Progress& progress);

} // namespace fushi
