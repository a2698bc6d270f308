#pragma once

#include "core/music/pitch_track.h"
#include "core/pitch/pitch_excerpt.h"

namespace fushi {

/// Marks the ticks whose pitch is a half or a third of a voice above the ceiling. A search within the range
/// finds such a fraction, and it is known by having nothing at its own fundamental.
void markHalvedPitch(const PitchExcerpt& excerpt, double ceilingHz, std::span<PitchFrame> ticks);

} // namespace fushi
