#pragma once

#include "core/music/pitch_curve.h"

#include <QString>

namespace fushi {

/// Reads `time_s` and `f0_hz`, or the first two columns of a table without a header. Throws FileError.
PitchCurve readPitchTable(const QString& path);

enum class PitchColumns { All, PitchAlone };

/// CSV with `time_s,f0_hz,power_db,confidence`, or with the first two.
QByteArray pitchTable(const PitchTrack& track, PitchColumns columns = PitchColumns::All);

} // namespace fushi
