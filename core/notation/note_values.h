#pragma once

#include "core/notation/staff.h"

namespace fushi {

/// The values that fill a span within a bar, so that its beats can be seen.
std::vector<StaffItem> valuesFor(TickSpan span, bool isRest, const PlacedBar& bar, const Tuplets& tuplets);

/// Joins short notes within a beat; without a metre, within a syllable, in groups of a few.
void addBeams(StaffBar& bar, const Score& score);

} // namespace fushi
