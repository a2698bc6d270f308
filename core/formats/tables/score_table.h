#pragma once

#include "core/files/table_writer.h"
#include "core/music/score.h"

namespace fushi {

/// With `onset_s,offset_s,pitch_hz`; `lyric` if any note has one; and `take,duration_s,note,cents`, where the
/// last two give the pitch as the nearest semitone and its distance from that.
TableWriter scoreTable(const Score& score, const QString& takeName);

} // namespace fushi
