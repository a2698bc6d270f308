#include "core/formats/score_table.h"

#include "core/formats/pitch_column.h"
#include "core/music/cents.h"
#include "core/music/parameter_limits.h"

namespace fushi {
namespace {

struct ScoreTable {
    Q_DECLARE_TR_FUNCTIONS(ScoreTable)
};

const QStringList onsetNames{"onsets",    "onset", "onsetms", "onsetsec", "starts", "start",   "startms",
                             "starttime", "times", "time",    "開始",     "開始秒", "開始時刻"};
const QStringList offsetNames{"offsets", "offset",  "offsetms", "offsetsec", "ends",    "end",
                              "endms",   "endtime", "終了",     "終了秒",    "終了時刻"};
const QStringList durationNames{"durations", "duration", "durationms", "length", "lengths", "長さ", "長さ秒"};
const QStringList lyricNames{"lyric", "lyrics", "label", "text", "syllable", "歌詞"};

} // namespace

Score readScoreTable(const QString& path)
{
    const Table table =
        Table::read(path, onsetNames + offsetNames + durationNames + PitchColumn::names() + lyricNames);
    const std::optional<int> onset = table.column(onsetNames);
    const std::optional<int> offset = table.column(offsetNames);
    const std::optional<int> duration = table.column(durationNames);
    const std::optional<int> pitch = table.column(PitchColumn::names());
    const std::optional<int> lyric = table.column(lyricNames);
    if (!onset || !pitch || !(offset || duration))
        throw FileError(path, ScoreTable::tr("a score needs the columns onset_s, offset_s and pitch_hz."));

    const PitchColumn pitches(table, *pitch);
    std::vector<std::pair<Note, int>> notesAndRows;
    for (int row = 0; row < table.rowCount(); ++row) {
        Note note{.onsetSeconds = table.seconds(row, *onset)};
        note.offsetSeconds =
            offset ? table.seconds(row, *offset) : note.onsetSeconds + table.seconds(row, *duration);
        if (note.span().isEmpty())
            throw table.errorAt(row, ScoreTable::tr("the note does not end after it starts."));
        if (!limits::seconds.holds(note.onsetSeconds) || !limits::seconds.holds(note.offsetSeconds))
            throw table.errorAt(row, ScoreTable::tr("times must lie between 0 and 12 hours."));
        const double hz = pitches.hz(row);
        if (hz == 0)
            continue;
        note.pitchCents = hzToCents(hz);
        note.lyric = lyric ? table.text(row, *lyric).toStdString() : std::string();
        notesAndRows.emplace_back(std::move(note), row);
    }
    std::ranges::stable_sort(notesAndRows, {}, [](const auto& entry) { return entry.first.onsetSeconds; });

    std::vector<Note> notes;
    for (auto& [note, row] : notesAndRows) {
        if (!notes.empty() && notes.back().onsetSeconds == note.onsetSeconds)
            throw table.errorAt(
                row, ScoreTable::tr("another note starts at the same time, and a score has one voice."));
        constexpr double roundingSeconds = 1e-6;
        if (!notes.empty() && notes.back().offsetSeconds > note.onsetSeconds - roundingSeconds)
            notes.back().offsetSeconds = note.onsetSeconds;
        notes.push_back(std::move(note));
    }
    if (notes.empty())
        throw FileError(path, ScoreTable::tr("it holds no notes."));
    return Score(std::move(notes));
}

} // namespace fushi
