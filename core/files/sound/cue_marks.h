#pragma once

#include "core/files/sound/chunks.h"
#include "core/music/tier.h"

namespace fushi {

/// The marks that a recorder or an editor has put into a WAV or AIFF file, as points. One without a name gets
/// its number, and a region gets a second point at its end, with a slash before the name.
Tier cueTierOf(const ChunkReader& reader, const std::vector<Chunk>& chunks, int sampleRate);

} // namespace fushi
