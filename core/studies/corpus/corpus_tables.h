#pragma once

#include "core/reports/report.h"

namespace fushi {

/// The pages `takes`, `notes`, `ornaments` and `labels`: tidy tables, with the takes' columns in every row.
Report corpusTables(const Project& project, const Takes& takes);

} // namespace fushi
