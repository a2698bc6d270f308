#pragma once

#include <QFile>

#include <functional>

namespace fushi {

inline constexpr qint64 megabyte = qint64{1024} * 1024;

// All of these throw FileError.

/// Opens a file that exists, is a plain file and is not empty.
void openForReading(QFile& file);

/// Refuses a larger file without reading it.
QByteArray readFile(const QString& path, qint64 mostBytes);

/// Lets `write` fill a new file, which takes the old one's place only when all of it is on the disk.
void writeAtomically(const QString& path, const std::function<void(QFileDevice&)>& write);
void writeAtomically(const QString& path, const QByteArray& content);

/// With any folders above it that are missing.
void makeFolder(const QString& path);

/// With all that it holds, to a place where nothing is yet. If that fails, it stays whole where it was.
void moveFolder(const QString& from, const QString& to);

/// Whether two paths lead to one existing file.
bool isSameFile(const QString& path, const QString& otherPath);

/// In lower case and without the dot.
QString extensionOf(const QString& path);

/// The file's name, with as many of the folders above it as tell it from the others.
QString distinctNameOf(const QString& path, const QStringList& others);

} // namespace fushi
