#pragma once

#include "core/reports/report.h"
#include "widgets/timeline/lane.h"

namespace fushi {

/// A chart as a lane, so that it is shown and exported as lanes are.
struct ChartLane {
    Lanes lanes;
    TimeSpan span; ///< the range of its x axis
};

ChartLane laneOf(const Chart& chart);

} // namespace fushi
