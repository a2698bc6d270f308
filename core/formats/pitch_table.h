#pragma once

#include "core/music/pitch_curve.h"

#include <QString>

namespace fushi {

/// Reads `time_s` and `f0_hz`, or the first two columns of a table without a header. Throws FileError.
PitchCurve readPitchTable(const QString& path);

/// CSV with `time_s,f0_hz,power_db,confidence`.
QByteArray pitchTable(const PitchTrack& track);

} // namespace fushi
