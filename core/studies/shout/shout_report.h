#pragma once

#include "core/reports/report.h"
#include "core/studies/shout/maths/shout.h"

namespace fushi {

/// The spectra, poles and bands are those of the passages pooled.
Report shoutReport(std::span<const Stretch<Shared<ShoutPassage>>> passages);

/// A row for each passage.
ResultTable shoutPassageTable(const Stretches<Shared<ShoutPassage>>& passages);

} // namespace fushi
