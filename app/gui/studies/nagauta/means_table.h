#pragma once

#include "core/studies/nagauta/nagauta_tables.h"

class QTableWidget;

namespace fushi {

/// For each kind, a row of means and standard deviations for each take, and one of the paper's values.
void fillMeansTable(QTableWidget& table, const Takes& takes);

} // namespace fushi
