#pragma once

#include "core/formats/content/reading.h"

namespace fushi {

/// Whether the file is an Excel workbook (.xlsx or .xlsm). Throws FileError for a damaged archive, and for a
/// workbook of the older kind or with a password.
bool isWorkbook(const Reading& reading);

/// The sheet that the user chose, or else the first visible one with rows, as text for Table::Source::Sheet.
/// A cell gives its stored value, so a formula gives its last result. Throws FileError.
QString sheetText(Reading& reading);

} // namespace fushi
