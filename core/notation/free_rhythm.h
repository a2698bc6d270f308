#pragma once

#include "core/notation/rhythm.h"

namespace fushi {

/// As ethnomusicologists write unmetred song: a bar for each phrase, and for each note the one plain value
/// that is nearest to its length, at the tempo that suits the lengths best. A gap of `breathSeconds` ends a
/// phrase.
WrittenRhythm freeRhythmOf(const Score& score, double breathSeconds);

} // namespace fushi
