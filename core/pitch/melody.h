#pragma once

#include "core/music/pitch_track.h"
#include "core/pitch/pitch_excerpt.h"
#include "core/pitch/pitch_settings.h"

namespace fushi {

/// A frame for each tick, with the pitch of a singer among instruments. The frames' power is left unset.
///
/// The instruments are turned down, and the path through the candidates is chosen twice: the first tells the
/// singer's register, and the second keeps to it. Stretches that seem to be played are then left unvoiced.
std::vector<PitchFrame> trackMelody(const PitchExcerpt& excerpt, const PitchSettings& settings,
                                    double loudDb);

} // namespace fushi
