#pragma once

#include "core/music/pitch_track.h"

#include <QString>

namespace fushi {

enum class PitchColumns { All, PitchAlone };

/// CSV with `time_s,f0_hz,power_db,confidence`, or with the first two.
QByteArray pitchTable(const PitchTrack& track, PitchColumns columns = PitchColumns::All);

} // namespace fushi
