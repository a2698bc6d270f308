#pragma once

#include "core/pitch/pitch_excerpt.h"
#include "core/pitch/singer_network.h"

namespace fushi {

/// Gives the pitch and the odds of a solo singer to two kinds of pure, lone sound that the network passes
/// over.
///
/// One is a synthetic tone, such as a stimulus or a score that Fushi sang: no instrument holds both its pitch
/// and its level as still as an oscillator does. Mains hum, and a tone with no overtones, which may be a
/// bell, are left out. The other is the rest of a note that the network has taken up late or let go, as it
/// may when the note is long and plain, or when an edit has cut off its attack.
void acceptLoneSounds(std::span<SingerHop> hops, const PitchExcerpt& excerpt, double loudDb);

} // namespace fushi
