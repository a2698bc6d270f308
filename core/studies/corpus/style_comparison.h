#pragma once

#include "core/reports/report.h"

namespace fushi {

/// The style of the takes with each value of the column: a page of plots for each kind of ornament that they
/// have, and last the page `style`, with every measure in one table.
Report styleComparison(const Project& project, const Takes& takes, const QString& column);

} // namespace fushi
