#include "core/formats/tables/table_layout.h"

#include "core/formats/content/time_unit.h"
#include "core/formats/tables/pitch_column.h"
#include "core/music/parameter_limits.h"
#include "core/signal/statistics.h"

#include <cmath>

namespace fushi {
namespace {

QStringList withTimeUnits(const QStringList& stems)
{
    QStringList names;
    for (const QString& stem : stems) {
        for (const char* const unit : {"s", "sec", "seconds", "秒", "", "ms", "msec", "ミリ秒"})
            names << stem + unit;
    }
    return names;
}

const QStringList instantNames =
    withTimeUnits({"time", "時刻", "時間"}) + QStringList{"seconds", "t", "frame"};
const QStringList startNames = withTimeUnits({"onset", "onsettime", "start", "starttime", "begin",
                                              "begintime", "tmin", "xmin", "開始", "開始時刻", "開始時間"}) +
                               instantNames;
const QStringList endNames = withTimeUnits(
    {"offset", "offsettime", "end", "endtime", "stop", "tmax", "xmax", "終了", "終了時刻", "終了時間"});
const QStringList durationNames = withTimeUnits({"duration", "dur", "length", "長さ"});
const QStringList lyricNames{"lyric", "lyrics", "歌詞"};
const QStringList textNames = lyricNames + QStringList{"label", "text",       "syllable", "phone",  "phoneme",
                                                       "word",  "annotation", "mark",     "ラベル", "音素"};
const QStringList tierNames{"tier", "layer", "層"};

TableLayout layoutByHeader(const Table& table, std::optional<TableKind> wanted)
{
    const std::optional<int> start = table.column(startNames);
    TableLayout layout{.start = start.value_or(0),
                       .end = table.column(endNames),
                       .duration = table.column(durationNames),
                       .pitch = table.column(PitchColumn::names()),
                       .text = table.column(textNames),
                       .tier = table.column(tierNames)};
    // Beside labels, a "value" may number a region and a "note" may be a comment.
    if (layout.pitch && layout.text && layout.pitch == table.column({"value", "note"}) &&
        !PitchColumn::couldBe(table, *layout.pitch))
        layout.pitch.reset();
    const bool hasLength = layout.end || layout.duration;
    const bool hasInstants = table.column(instantNames).has_value();
    if (layout.pitch || table.column(lyricNames))
        layout.kind = hasInstants && !hasLength ? TableKind::Pitch : TableKind::Notes;
    layout.kind = wanted.value_or(layout.kind);

    if (layout.kind == TableKind::Notes && !(start && hasLength && layout.pitch))
        throw FileError(table.path(), Table::tr("a score needs the columns onset_s, offset_s and pitch_hz."));
    if (layout.kind == TableKind::Pitch && !(hasInstants && layout.pitch))
        throw FileError(table.path(), Table::tr("a pitch track needs rows of time_s and f0_hz."));
    if (layout.kind == TableKind::Labels && !(start && layout.text))
        throw FileError(
            table.path(),
            Table::tr("its header should name onset_s, offset_s and pitch_hz for notes; time_s and "
                      "f0_hz for pitch; or start_s, end_s and label for labels."));
    return layout;
}

/// NaN for a cell that is not a number, so that no comparison holds for it.
double valueAt(const Table& table, int row, int column)
{
    if (table.cell(row, column).contains(u':') && table.holdsTime(row, column))
        return table.seconds(row, column);
    return table.optionalNumber(row, column).value_or(std::nan(""));
}

template <typename Condition>
bool holdsForMost(int count, Condition&& holds)
{
    // A sample tells as much as a million rows.
    const int stride = count / 1000 + 1;
    int balance = 0;
    for (int row = 0; row < count; row += stride)
        balance += holds(row) ? 1 : -2;
    return balance >= 0;
}

double usualStep(const Table& table, int column)
{
    std::vector<double> steps;
    for (int row = 1; row < std::min(table.rowCount(), 1000); ++row) {
        if (const double step = std::abs(valueAt(table, row, column) - valueAt(table, row - 1, column));
            step > 0)
            steps.push_back(step);
    }
    return steps.empty() ? 0 : median(std::move(steps));
}

struct LayoutCandidate {
    Doubt::Choice choice;
    TableLayout layout;
    bool isLikely;
};

/// In the order in which they are preferred.
std::vector<LayoutCandidate> layoutCandidates(const Table& table)
{
    const int rows = table.rowCount();
    const auto at = [&](int row, int column) { return valueAt(table, row, column); };
    const auto isNumeric = [&](int column) {
        return holdsForMost(rows, [&](int row) { return !std::isnan(at(row, column)); });
    };
    const auto isEmpty = [&](int column) {
        return holdsForMost(rows, [&](int row) { return table.cell(row, column).isEmpty(); });
    };
    const auto endsNearNextStart = [&](const auto& endOf) {
        return holdsForMost(rows - 1, [&](int row) {
            return endOf(row) - at(row, 0) <= 1.5 * std::abs(at(row + 1, 0) - at(row, 0));
        });
    };
    const bool hasSpans = holdsForMost(rows, [&](int row) { return at(row, 1) >= at(row, 0); });
    const bool hasEnds = hasSpans && endsNearNextStart([&](int row) { return at(row, 1); });
    const bool hasDurations = holdsForMost(rows, [&](int row) { return at(row, 2) > 0; }) &&
                              endsNearNextStart([&](int row) { return at(row, 0) + at(row, 2); });
    const bool isSecondPitch = PitchColumn::couldBe(table, 1);
    const bool isThirdPitch = PitchColumn::couldBe(table, 2);
    const bool isThirdMeasured =
        isThirdPitch && !holdsForMost(rows, [&](int row) { return !(at(row, 2) > std::floor(at(row, 2))); });
    constexpr double longestFrameSeconds = 0.05;
    const bool hasFrames = rows > 2 && usualStep(table, 0) < longestFrameSeconds && !hasEnds && isNumeric(1);
    const bool isLabelled = !isNumeric(2) && (!isEmpty(2) || table.isFromAudacity());
    const int afterDuration = isNumeric(3) ? 4 : 3; // Sonic Visualiser puts a level before the label

    return {
        {{"notes", Table::tr("notes: onset, offset, pitch")},
         {.kind = TableKind::Notes, .end = 1, .pitch = 2, .text = 3},
         hasSpans && isThirdPitch && !hasFrames && (hasEnds || !hasDurations)},
        {{"tony-notes", Table::tr("notes: onset, pitch, duration")},
         {.kind = TableKind::Notes, .duration = 2, .pitch = 1, .text = afterDuration},
         isSecondPitch && hasDurations && !hasFrames},
        {{"labels", Table::tr("labels: start, end, text")},
         {.end = 1, .text = 2},
         hasSpans && !hasFrames && (isLabelled || (hasEnds && !isThirdMeasured))},
        {{"pitch", Table::tr("a pitch track: time, pitch")},
         {.kind = TableKind::Pitch, .pitch = 1},
         hasFrames || (isSecondPitch && isEmpty(2) && !isLabelled)},
        {{"regions", Table::tr("labels: start, value, duration, text")},
         {.duration = 2, .text = 3},
         !isSecondPitch && !hasEnds && isNumeric(1) && hasDurations && !hasFrames},
        {{"points", Table::tr("points: time, text")},
         {.text = 1},
         !isNumeric(1) && !isEmpty(1) && isEmpty(2)},
    };
}

TableLayout layoutByContent(Reading& reading, const Table& table, std::optional<TableKind> wanted)
{
    std::vector<LayoutCandidate> candidates = layoutCandidates(table);
    std::erase_if(candidates,
                  [&](const LayoutCandidate& one) { return wanted && one.layout.kind != *wanted; });
    Doubt doubt{"columns", Table::tr("The columns are"), {}};
    for (const LayoutCandidate& candidate : candidates)
        doubt.choices.push_back(candidate.choice);
    const auto likely = std::ranges::find_if(candidates, &LayoutCandidate::isLikely);
    if (likely != candidates.end())
        doubt.chosen = static_cast<int>(likely - candidates.begin());
    else if (!wanted) // what asks least of the cells, so that the user gets to be asked
        doubt.chosen = static_cast<int>(candidates.size()) - 1;
    const bool isSure = std::ranges::count_if(candidates, &LayoutCandidate::isLikely) == 1;
    return candidates[reading.choose(doubt, isSure)].layout;
}

void settleTimeUnit(Reading& reading, Table& table, const TableLayout& layout)
{
    if (const std::optional<double> named = table.namedUnitsPerSecond(layout.start)) {
        table.setUnitsPerSecond(*named);
        return;
    }
    double latest = 0;
    bool areWhole = true;
    for (int row = 0; row < table.rowCount(); ++row) {
        for (const int column : {layout.start, layout.end.value_or(layout.duration.value_or(layout.start))}) {
            const double value = table.optionalNumber(row, column).value_or(0);
            latest = std::max(latest, value);
            areWhole = areWhole && value == std::floor(value);
        }
    }
    // Rows further apart than this are hardly in seconds.
    constexpr int manyRows = 20;
    const bool isTrack = layout.kind == TableKind::Pitch && table.rowCount() >= manyRows;
    const bool mayBeSections = layout.kind == TableKind::Labels && !areWhole;
    const double longestStep = isTrack ? 0.9 : (mayBeSections ? limits::seconds.most : 30);
    const double step = table.rowCount() > 1 ? usualStep(table, layout.start) : (areWhole ? latest : 0);
    TimeUnit guess = TimeUnit::Seconds;
    if (table.nameOf(layout.start) == "frame")
        guess = TimeUnit::SamplesAt44100;
    else if (latest > 0 && (step > longestStep || (areWhole && !limits::seconds.holds(latest))))
        guess = step >= 5e4 && areWhole ? TimeUnit::HundredNanoseconds : TimeUnit::Milliseconds;
    if (table.isFromAudacity())
        guess = TimeUnit::Seconds;
    table.setUnitsPerSecond(chooseUnitsPerSecond(reading, guess, guess == TimeUnit::Seconds));
}

} // namespace

QStringList timeColumnNames()
{
    return startNames + endNames + durationNames;
}

QStringList annotationColumnNames()
{
    return startNames + endNames + durationNames + PitchColumn::names() + textNames + tierNames;
}

TableLayout layoutOf(Reading& reading, Table& table, std::optional<TableKind> wanted)
{
    const TableLayout layout =
        table.hasHeader() ? layoutByHeader(table, wanted) : layoutByContent(reading, table, wanted);
    settleTimeUnit(reading, table, layout);
    return layout;
}

} // namespace fushi
