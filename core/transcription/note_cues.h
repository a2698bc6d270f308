#pragma once

#include "core/transcription/pitch_plateaus.h"
#include "core/transcription/sung_line.h"

namespace fushi {

// What a sung line says about its notes besides their pitch. `centreCents` is its pitch without vibrato.

/// The frames at which vowels start, in order: the line's first, and those where the level climbs out of the
/// valley of a voiced consonant. A valley under the peak of a grace is not one, and neither is the ripple
/// that a vibrato or a hall leaves in the level.
std::vector<int> findSyllableStarts(const SungLine& line, std::span<const float> centreCents);

/// 0 … 1 for each frame: how much it says about the pitch of a note. A glide says little, so does a grace
/// with the rebound that follows it, and a voiced consonant says nothing.
std::vector<float> pitchWeights(const SungLine& line, std::span<const float> centreCents);

/// The frames at which the upward graces on a plateau peak: brief, and well clear of its vibrato.
std::vector<int> findGracePeaks(const SungLine& line, const Plateau& plateau);

} // namespace fushi
