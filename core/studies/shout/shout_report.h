#pragma once

#include "core/reports/report.h"
#include "core/studies/shout/maths/shout.h"

namespace fushi {

/// The spectra, poles and bands are those of the passages in the span, pooled.
Report shoutReport(const Project& project, const Shared<Take>& take, TimeSpan span);

/// A row for each passage.
ResultTable shoutPassageTable(const Stretches<Shared<ShoutPassage>>& passages);

} // namespace fushi
