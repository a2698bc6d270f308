#pragma once

#include <span>
#include <vector>

namespace fushi {

/// A sung line's pitch with each vibrato replaced by its centre. The rest, graces and steps too, is kept.
///
/// A swing runs from one turning point to the next. A vibrato is a chain of quick swings, each about as wide
/// as the two before, which the dying ring of a grace is not. The centre joins their midpoints, so the extent
/// does not matter.
std::vector<float> withoutVibrato(std::span<const float> cents);

} // namespace fushi
