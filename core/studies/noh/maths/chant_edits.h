#pragma once

#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// So that the aligner always has room for two frames.
inline constexpr double shortestPhoneSeconds = 0.021;

/// Moves a timed row's start or end as far as it can go, and fixes it. A row that meets it there follows.
void moveBoundary(NohPhones& phones, int row, bool isStart, double seconds, double takeEndSeconds);

/// The rows of a new reading, in which each syllable that the old reading had too is as the user left it.
NohPhones withEditsKept(const NohPhones& read, const NohPhones& old, bool keepsReadings);

/// Gives a row other phones: none removes it, and several share its time. The last takes its pitches.
void replacePhone(NohPhones& phones, int row, const std::vector<std::string>& names);

} // namespace fushi
