#pragma once

#include "core/formats/content/reading.h"

namespace fushi {

// Both throw FileError, and stop as soon as more than `mostBytes` have come out.

/// The file as one bzip2 stream, or several in a row.
QByteArray unpackBzip2(const Reading& reading, qint64 mostBytes);

/// A member of the file as a zip archive, if it has one of that name.
std::optional<QByteArray> unpackZipMember(const Reading& reading, const QString& name, qint64 mostBytes);

} // namespace fushi
