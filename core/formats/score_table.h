#pragma once

#include "core/music/score.h"

#include <QString>

namespace fushi {

/// Reads `onset_s`, `offset_s` or `duration_s`, a pitch and perhaps `lyric`. Throws FileError.
Score readScoreTable(const QString& path);

/// CSV with `onset_s,offset_s,pitch_hz`, and `lyric` if any note has one.
QByteArray scoreTable(const Score& score);

} // namespace fushi
