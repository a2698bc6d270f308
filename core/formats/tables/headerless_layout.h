#pragma once

#include "core/formats/tables/table_layout.h"

namespace fushi {

/// Gives the columns of a table without a header their roles, by how the numbers behave. Where several
/// layouts fit, or none, that is a doubt.
void guessColumnsByContent(Reading& reading, const Table& table, TableColumns& columns,
                           std::optional<TableKind> wanted);

} // namespace fushi
