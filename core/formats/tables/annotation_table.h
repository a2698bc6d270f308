#pragma once

#include "core/formats/tables/table_layout.h"

namespace fushi {

/// Reads a table of notes, pitch or labels; Audacity's labels and Tony's exports are such tables. Further
/// columns of text become tiers. Throws FileError.
void readTable(Reading& reading, std::optional<TableKind> wanted = std::nullopt);

} // namespace fushi
