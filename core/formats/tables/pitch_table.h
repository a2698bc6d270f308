#pragma once

#include "core/files/table_writer.h"
#include "core/music/pitch_track.h"

namespace fushi {

enum class PitchColumns { All, PitchAlone };

/// What stands for the pitch of an unvoiced frame.
enum class Unvoiced { Zero, NotAvailable };

/// With `time_s,f0_hz,power_db,confidence`, or with the first two.
TableWriter pitchTable(const PitchTrack& track, PitchColumns columns = PitchColumns::All,
                       Unvoiced unvoiced = Unvoiced::Zero);

} // namespace fushi
