#pragma once

#include "core/files/sound/decoding.h"

class QFile;
class QFileDevice;

namespace fushi {

class Progress;

/// By its first bytes or its extension.
bool mayBeMpegAudio(QFile& file);

/// Decodes MP3 or MP2 with mpg123. Such a file has no time stamps, so the length of a damaged stretch is
/// worked out from its bytes and from the header's count of frames. Returns nothing, having written nothing,
/// if it is no such file. Throws FileError, or Cancelled.
std::optional<DecodingFindings> decodeMpegAudio(QFile& file, Decoding decoding, QFileDevice& decoded,
                                                Progress& progress);

} // namespace fushi
