#pragma once

#include "core/files/cell_grid.h"

#include <QStringList>

#include <optional>

namespace fushi {

/// Where a table starts, among titles and comments.
struct TableOpening {
    /// The header, and the rows that show the separator and the decimal mark, lie within these.
    static constexpr int rowCount = 200;

    std::optional<int> headerRow; ///< the one with the most known names
    int knownNameCount = 0;
    std::optional<int> firstNumberRow;
    int numberRowCount = 0; ///< one that starts with two numbers counts twice
};

TableOpening examineOpening(const CellGrid& grid, const QStringList& knownNames);

/// The text cut at the separator that gives the most known names, or else the most rows of numbers.
CellGrid gridOf(QStringView text, const QStringList& knownNames);

/// The row's cells in lower case, and with only their letters and digits.
QStringList namesIn(const CellGrid& grid, int row);

/// A number, or a time such as 1:02.
bool isNumberOrTime(QStringView cell);

} // namespace fushi
