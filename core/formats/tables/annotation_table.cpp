#include "core/formats/tables/annotation_table.h"

#include "core/formats/tables/pitch_column.h"
#include "core/music/cents.h"
#include "core/music/parameter_limits.h"

namespace fushi {
namespace {

/// A label with no end is a point; a note must have one.
TimeSpan spanInRow(const Table& table, const TableLayout& layout, int row)
{
    const double startSeconds = table.seconds(row, layout.start);
    TimeSpan span{startSeconds, startSeconds};
    const std::optional<int> length = layout.end ? layout.end : layout.duration;
    if (length && (layout.kind == TableKind::Notes || !table.cell(row, *length).isEmpty()))
        span.endSeconds = table.seconds(row, *length) + (layout.end ? 0 : startSeconds);
    const Limits allowed = layout.kind == TableKind::Labels ? limits::markSeconds : limits::seconds;
    if (!allowed.holds(span.startSeconds) || !allowed.holds(span.endSeconds))
        throw table.errorAt(row, Table::tr("times must lie between %1 and %2 hours.")
                                     .arg(allowed.least / 3600)
                                     .arg(allowed.most / 3600));
    return span;
}

std::string textInRow(const Table& table, std::optional<int> column, int row)
{
    return column ? table.text(row, *column).toStdString() : std::string();
}

void readNoteRows(Reading& reading, const Table& table, const TableLayout& layout)
{
    reading.limitCount(table.rowCount());
    const PitchColumn pitches(reading, table, layout.pitch.value_or(0));
    std::vector<Note> notes;

    for (int row = 0; row < table.rowCount(); ++row) {
        const TimeSpan span = spanInRow(table, layout, row);
        if (span.isEmpty())
            throw table.errorAt(row, Table::tr("the note does not end after it starts."));
        const double hz = pitches.hz(row);
        if (hz == 0)
            continue;
        notes.push_back({.onsetSeconds = span.startSeconds,
                         .offsetSeconds = span.endSeconds,
                         .pitchCents = hzToCents(hz),
                         .lyric = textInRow(table, layout.text, row)});
    }
    if (notes.empty())
        throw reading.error(Table::tr("it holds no notes."));
    reading.addNotes(reading.baseName(), std::move(notes));
}

void readPitchRows(Reading& reading, const Table& table, const TableLayout& layout)
{
    if (table.rowCount() == 0)
        throw reading.error(Table::tr("a pitch track needs rows of time_s and f0_hz."));
    const PitchColumn pitches(reading, table, layout.pitch.value_or(0));
    std::vector<PitchPoint> points;
    points.reserve(table.rowCount());
    const std::optional<int> powers = table.column({"powerdb"});
    for (int row = 0; row < table.rowCount(); ++row) {
        points.push_back({spanInRow(table, layout, row).startSeconds, pitches.hz(row)});
        if (const std::optional<double> db = powers ? table.optionalNumber(row, *powers) : std::nullopt;
            db && std::isfinite(*db))
            points.back().powerDb = static_cast<float>(*db);
    }
    reading.addPitch(reading.baseName(), std::move(points));
}

void readLabelRows(Reading& reading, const Table& table, const TableLayout& layout)
{
    reading.limitCount(table.rowCount());
    QStringList names;
    std::map<QString, std::vector<Label>> tiers;
    for (int row = 0; row < table.rowCount(); ++row) {
        const TimeSpan span = spanInRow(table, layout, row);
        if (span.lengthSeconds() < 0)
            throw table.errorAt(row, Table::tr("the label ends before it starts."));
        const QString name = layout.tier ? table.text(row, *layout.tier) : reading.baseName();
        if (!tiers.contains(name))
            names << name;
        tiers[name].push_back({span, textInRow(table, layout.text, row)});
    }
    for (const QString& name : names)
        reading.addLabels(name, std::move(tiers[name]));
}

} // namespace

void readTable(Reading& reading, std::optional<TableKind> wanted)
{
    Table table(reading.path(), reading.text(), annotationColumnNames());
    const TableLayout layout = layoutOf(reading, table, wanted);
    switch (layout.kind) {
    case TableKind::Notes: readNoteRows(reading, table, layout); break;
    case TableKind::Pitch: readPitchRows(reading, table, layout); break;
    case TableKind::Labels: readLabelRows(reading, table, layout); break;
    }
}

} // namespace fushi
