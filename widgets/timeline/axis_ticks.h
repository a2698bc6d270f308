#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

/// The lane's ticks, but for those so near its edge that they would run into the next lane's. Where that
/// leaves fewer than two, finer ones are taken, as far as there is room for their labels.
std::vector<Tick> valueTicks(const Lane& lane, const LaneView& view, double linePixels);
/// Likewise along the foot of a chart.
std::vector<Tick> footTicks(const Lane& lane, const LaneView& view, const QFontMetrics& font);
std::vector<Tick> timeTicks(const LaneView& view, const QFontMetrics& font);

} // namespace fushi
