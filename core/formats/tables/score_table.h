#pragma once

#include "core/music/score.h"

#include <QString>

namespace fushi {

/// CSV with `onset_s,offset_s,pitch_hz`, and `lyric` if any note has one.
QByteArray scoreTable(const Score& score);

} // namespace fushi
