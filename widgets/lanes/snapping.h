#pragma once

#include "widgets/timeline/layer.h"

namespace fushi {

/// Where a boundary goes that is dragged by some seconds.
using Snapper = std::function<double(double seconds, double bySeconds)>;

/// While the editor snaps, a boundary that comes near one of another tier, or of the notes, joins it exactly.
/// `ownTier` is the tier that is dragged in; nothing for the score.
Snapper snapperFor(const Editor& editor, const LaneView& view, std::optional<int> ownTier);

} // namespace fushi
