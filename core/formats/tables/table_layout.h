#pragma once

#include "core/files/table.h"
#include "core/formats/content/reading.h"

namespace fushi {

enum class TableKind { Notes, Pitch, Labels };

/// What a table holds, and in which columns.
struct TableLayout {
    TableKind kind = TableKind::Labels;
    int start = 0;
    std::optional<int> end{};
    std::optional<int> duration{};
    std::optional<int> pitch{};
    std::optional<int> text{};
    std::optional<int> tier{};
};

/// Every name by which `layoutOf` knows a column.
QStringList annotationColumnNames();

/// Those of a start, an end or a length.
QStringList timeColumnNames();
/// From the header, or else from how the numbers behave; sets the table's unit of time too.
/// Throws FileError.
TableLayout layoutOf(Reading& reading, Table& table, std::optional<TableKind> wanted);

} // namespace fushi
