#pragma once

#include "core/transcription/pitch_plateaus.h"
#include "core/transcription/sung_line.h"

namespace fushi {

// What starts a note where the pitch does not step. Both give frames of the line, in order.

/// Where the level climbs out of the valley of a voiced consonant. A valley under the peak of a grace is not
/// one, and neither is the ripple that a vibrato leaves in the level.
std::vector<int> findSyllableStarts(const SungLine& line, std::span<const float> centreCents);

/// The peaks of the upward graces on a plateau: brief, and well clear of its vibrato.
std::vector<int> findGracePeaks(const SungLine& line, const Plateau& plateau);

} // namespace fushi
