#pragma once

#include "core/reports/result_table.h"
#include "core/studies/nagauta/reported_take.h"

namespace fushi {

// Tidy tables for other programs, with the takes one after another.

/// A row for each command, in order of time.
ResultTable commandTable(const ReportedTakes& takes);
/// A row for each measure of each part of a style, beside the paper's value.
ResultTable styleTable(const ReportedTakes& takes);
/// A row for each sample of each transition.
ResultTable transitionTable(const ReportedTakes& takes);

} // namespace fushi
