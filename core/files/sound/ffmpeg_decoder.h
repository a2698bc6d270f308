#pragma once

#include "core/files/sound/decoding.h"

namespace fushi {

class Progress;

// Both run the ffmpeg program, and throw Cancelled.

/// Whether it is installed, and finds a sound track in the file.
bool ffmpegFindsSound(const QString& path, Progress& progress);

/// Decodes one sound track to AU with float samples. Returns nothing if ffmpeg is not installed. Throws
/// FileError.
std::optional<DecodingFindings> decodeWithFfmpeg(const QString& path, Decoding decoding,
                                                 const QString& decodedPath, Progress& progress);

} // namespace fushi
