#pragma once

#include "core/files/table_writer.h"

namespace fushi {

/// An .xlsx file of one sheet, in which text is never a formula. `path` is for messages. Throws FileError.
QByteArray workbookOf(const TableWriter& table, const QString& path);

} // namespace fushi
