#pragma once

#include "core/files/table_writer.h"
#include "core/formats/content/reading.h"
#include "core/formats/content/writing.h"

namespace fushi {

// Files with a line for each label. Audacity's and the CSV are read as tables; see annotation_table.h.

/// Whether text that starts so is such a list, and not a table of other columns.
bool startsAsLab(const QString& opening);
/// Lines of `start end label`, in seconds or in HTK's 100 ns.
void readLab(Reading& reading);

QByteArray labFileInSeconds(Writing& writing);
QByteArray labFileInHtkUnits(Writing& writing);
QByteArray audacityFile(Writing& writing);
/// With `start_s,end_s,label,tier`. A point has no end.
TableWriter labelTable(Writing& writing);

} // namespace fushi
