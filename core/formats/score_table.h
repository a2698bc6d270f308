#pragma once

#include "core/music/score.h"

#include <QString>

namespace fushi {

/// Reads `onset_s`, `offset_s` or `duration_s`, a pitch and perhaps `lyric`. Throws FileError.
Score readScoreTable(const QString& path);

} // namespace fushi
