#include "core/formats/tables/pitch_table.h"

#include "core/files/csv_writer.h"

namespace fushi {

QByteArray pitchTable(const PitchTrack& track, PitchColumns columns)
{
    const QStringList header{"time_s", "f0_hz", "power_db", "confidence"};
    CsvWriter csv(columns == PitchColumns::All ? header : header.first(2));
    for (int index = 0; index < track.frameCount(); ++index) {
        const PitchFrame& frame = track.frames[index];
        csv.number(track.timeOf(index), 6).number(frame.f0Hz, 3);
        if (columns == PitchColumns::All)
            csv.number(frame.powerDb, 3).number(frame.confidence, 3);
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace fushi
