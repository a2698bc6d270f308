#pragma once

#include "core/reports/report.h"
#include "core/studies/nagauta/maths/transition_traces.h"
#include "core/studies/nagauta/reported_take.h"

namespace fushi {

/// The style of one take, or of several side by side. Its pages are `means`, `commands`, `notes`, and the
/// overlaid transitions under the names of the TraceQuantity.
Report nagautaReport(const Performances& performances, ReportedValues values = ReportedValues::AsSung);

/// A chart each for the rises, the falls and the repeats: every transition as a thin line, and each take's
/// median as a bold one.
Result overlaidTransitions(const ReportedTakes& takes, TraceQuantity quantity);

} // namespace fushi
