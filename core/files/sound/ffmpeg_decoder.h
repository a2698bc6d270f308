#pragma once

#include <QString>

namespace fushi {

class Progress;

/// Has the ffmpeg program decode the first sound track of a file to AU with float samples.
/// Throws FileError, or Cancelled.
void decodeWithFfmpeg(const QString& path, const QString& decodedPath, Progress& progress);

} // namespace fushi
