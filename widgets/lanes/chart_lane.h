#pragma once

#include "core/reports/report.h"
#include "widgets/timeline/lane.h"

namespace fushi {

/// A result's charts as lanes, so that they are shown and exported as lanes are.
struct ChartLane {
    Lanes lanes;
    TimeSpan span; ///< the range of its x axis
};

/// The result must have a chart.
ChartLane lanesOf(const Result& result);

} // namespace fushi
