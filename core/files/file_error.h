#pragma once

#include <QString>

#include <stdexcept>

namespace fushi {

/// A file could not be read or written. The message, for users, names the file, the place and the cause.
class FileError : public std::runtime_error {
public:
    FileError(const QString& path, const QString& cause);
    FileError(const QString& path, qsizetype line, const QString& cause);
};

/// What to tell users about any exception.
QString describe(const std::exception& error);

/// Text from a file as a message shows it: in quotes, on one line, and cut if it is long.
QString quoted(QStringView text);

} // namespace fushi
