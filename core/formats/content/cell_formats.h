#pragma once

#include <QString>

namespace fushi {

/// How a workbook shows a number. Times and dates are stored as days.
enum class CellFormat { Number, TimeWithSeconds, TimeWithoutSeconds, Date };

/// Of a format that needs no code (ECMA-376 part 1, 18.8.30), those of Japanese Excel included.
CellFormat builtInCellFormat(int id);
/// Of a code such as "mm:ss.0".
CellFormat cellFormatOf(const QString& code);

/// The number as a table's reader should see it. Excel takes a typed 1:02 for hours and minutes and shows it
/// so, and it stays 1:02. A date comes out as a date, and so is never taken for a number.
QString cellTextOf(double value, CellFormat format);

} // namespace fushi
