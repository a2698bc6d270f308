#pragma once

#include "core/music/pitch_track.h"
#include "core/pitch/pitch_line.h"

namespace fushi {

/// For each tick, how much speaks for a singer sounding there; what speaks against is negative.
///
/// The search's windows blur a note's ends by some tens of milliseconds, and hear a room's echo as more of
/// the note. So harmonicity and salience count for the voice, and a level far below the last peak or a coming
/// onset counts against it. A smaller drop is enough in a hall, which is known by the beating of the echo
/// against the voice and by the want of any sudden fall of level.
/// Faint sound that keeps to a mains frequency is hum.
std::vector<float> voicingEvidence(const PitchLine& line, std::span<const HopCandidates> hops, double loudDb);

/// A frame for each tick, voiced where that gathers the most evidence, less `edgeCost` for each change of
/// voicing. The frames' power is left unset.
std::vector<PitchFrame> voicedTicks(const PitchLine& line, std::span<const float> evidence, float edgeCost);

} // namespace fushi
