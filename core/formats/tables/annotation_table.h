#pragma once

#include "core/formats/tables/table_layout.h"

namespace fushi {

/// Reads a table of notes, pitch or labels; Audacity's labels and Tony's exports are such tables. With a
/// `wanted` kind it yields one part of that kind, and notes must be one voice. Throws FileError.
void readTable(Reading& reading, std::optional<TableKind> wanted = std::nullopt);

} // namespace fushi
