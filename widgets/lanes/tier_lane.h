#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

QString tierLaneKey(int tier);

/// Where the interval or the point has its label.
QRectF labelBoxOf(const Editor& editor, Item mark, const LaneView& view);

/// Adds a boundary or a point, and picks it.
void markTierAt(Editor& editor, int tier, double seconds);

/// The lane of one of the take's tiers.
Lane tierLane(Editor& editor, int tier, const std::function<void(Item mark)>& editLabel);

} // namespace fushi
