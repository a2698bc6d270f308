#pragma once

#include "core/files/sound/decoding.h"
#include "core/files/sound/sound_file.h"

class QFile;

namespace fushi {

class Progress;

/// Whether libsndfile can read the sound at any place, so that it need not be decoded first.
bool seeksExactly(const SF_INFO& info);

/// Decodes a format that libsndfile reads but cannot seek in, such as Ogg. Returns nothing for any other. It
/// closes up what is damaged, and reads only the first stream of a chain. Throws FileError, or Cancelled.
std::optional<DecodingFindings> decodeWithSndfile(QFile& file, QFileDevice& decoded, Progress& progress);

} // namespace fushi
