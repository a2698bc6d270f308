#include "core/formats/tables/pitch_table.h"

namespace fushi {

TableWriter pitchTable(const PitchTrack& track, PitchColumns columns, Unvoiced unvoiced)
{
    const QStringList header{"time_s", "f0_hz", "power_db", "confidence"};
    TableWriter table(columns == PitchColumns::All ? header : header.first(2));
    for (int index = 0; index < track.frameCount(); ++index) {
        const PitchFrame& frame = track.frames[index];
        table.number(track.timeOf(index), 6);
        if (frame.isVoiced() || unvoiced == Unvoiced::Zero)
            table.number(frame.f0Hz, 3);
        else
            table.notAvailable();
        if (columns == PitchColumns::All)
            table.number(frame.powerDb, 3).number(frame.confidence, 3);
        table.endRow();
    }
    return table;
}

} // namespace fushi
