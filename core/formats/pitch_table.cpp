#include "core/formats/pitch_table.h"

#include "core/formats/annotation_table.h"
#include "core/formats/csv_writer.h"

namespace fushi {

PitchCurve readPitchTable(const QString& path)
{
    Reading reading(path);
    readTable(reading, TableKind::Pitch);
    return reading.content().pitchParts.front().curve;
}

QByteArray pitchTable(const PitchTrack& track)
{
    CsvWriter csv({"time_s", "f0_hz", "power_db", "confidence"});
    for (int index = 0; index < track.frameCount(); ++index) {
        const PitchFrame& frame = track.frames[index];
        csv.number(track.timeOf(index), 6)
            .number(frame.f0Hz, 3)
            .number(frame.powerDb, 3)
            .number(frame.confidence, 3)
            .endRow();
    }
    return csv.bytes();
}

} // namespace fushi
