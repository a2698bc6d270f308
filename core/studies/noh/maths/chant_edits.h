#pragma once

#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// The rows of a new reading, in which each syllable that the old reading had too is as the user left it.
NohPhones withEditsKept(const NohPhones& read, const NohPhones& old, bool keepsReadings);

/// The chant's text and pitches, with the times that `other` has for the same syllables, and none of its own.
Chant withScoreOf(const Chant& chant, Chant other);

/// Gives a row other phones: none removes it, and several share its time. The last takes its pitches.
void replacePhone(NohPhones& phones, int row, const std::vector<std::string>& names);

} // namespace fushi
