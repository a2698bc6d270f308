#include "core/formats/pitch_table.h"

#include "core/formats/csv_writer.h"
#include "core/formats/pitch_column.h"
#include "core/music/parameter_limits.h"

namespace fushi {
namespace {

struct PitchTable {
    Q_DECLARE_TR_FUNCTIONS(PitchTable)
};

} // namespace

PitchCurve readPitchTable(const QString& path)
{
    const QStringList timeNames{"times", "time", "timems", "timesec", "seconds", "t", "時刻", "時間"};
    const Table table = Table::read(path, timeNames + PitchColumn::names());
    const std::optional<int> time = table.hasHeader() ? table.column(timeNames) : 0;
    const std::optional<int> pitch = table.hasHeader() ? table.column(PitchColumn::names()) : 1;
    if (!time || !pitch || table.rowCount() == 0)
        throw FileError(path, PitchTable::tr("a pitch track needs rows of time_s and f0_hz."));

    const PitchColumn pitches(table, *pitch);
    std::vector<PitchPoint> points;
    for (int row = 0; row < table.rowCount(); ++row) {
        points.push_back({table.seconds(row, *time), pitches.hz(row)});
        if (!limits::seconds.holds(points.back().seconds))
            throw table.errorAt(row, PitchTable::tr("times must lie between 0 and 12 hours."));
    }
    std::ranges::stable_sort(points, {}, &PitchPoint::seconds);
    return PitchCurve(std::move(points));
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
