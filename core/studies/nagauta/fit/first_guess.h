#pragma once

#include "core/music/score.h"
#include "core/studies/nagauta/fit/contour.h"
#include "core/studies/nagauta/maths/nagauta_settings.h"

namespace fushi {

/// A note's pitch as the singing shows it, or why it does not.
struct HeardPitch {
    double cents = 0;
    FitMark mark = FitMark::None;
};

/// The median, which ornaments hardly shift; the note's own pitch where that cannot be told.
HeardPitch heardPitchOf(const Note& note, const PitchTrack& track);

/// The notes of one phrase and its locked graces, with each onset near the step that is sung. The notes must
/// have their heard pitches and marks. A note's own step is held.
Contour firstGuess(const Score& phrase, SungFrames sung, const NagautaSettings& settings);

} // namespace fushi
