#include "core/formats/tables/headerless_layout.h"

#include "core/formats/tables/column_behaviour.h"
#include "core/formats/tables/pitch_column.h"
#include "core/signal/limits.h"
#include "core/signal/time_span.h"

namespace fushi {
namespace {

struct LayoutCandidate {
    Doubt::Choice choice;
    TableKind kind;
    QStringList roles; ///< of the first columns
    bool isLikely;
};

/// Whether the rows are a pitch, an onset and an offset, one note after another. Between them aubio writes a
/// time alone where a silence starts.
bool startsWithPitch(const Table& table, int first)
{
    constexpr Limits pitches{20, 2000}; // as MIDI numbers or in Hz
    int balance = 0;
    TimeSpan last{-1, -1};
    for (int row = 0; row < table.rowCount(); ++row) {
        if (table.cellCount(row) == 1)
            continue;
        const TimeSpan span{valueAt(table, row, first + 1), valueAt(table, row, first + 2)};
        balance += pitches.holds(valueAt(table, row, first)) && span.lengthSeconds() > 0 &&
                           span.startSeconds > last.middleSeconds()
                       ? 1
                       : -2;
        last = span;
    }
    return balance > 0;
}

/// For the columns from `first` on, in the order in which they are preferred.
std::vector<LayoutCandidate> layoutCandidates(const Table& table, int first)
{
    using namespace roles;
    using enum TableKind;
    const int rows = table.rowCount();
    const auto at = [&](int row, int column) { return valueAt(table, row, first + column); };
    const auto isNumeric = [&](int column) {
        return holdsForMost(rows, [&](int row) { return !std::isnan(at(row, column)); });
    };
    const auto isEmpty = [&](int column) {
        return holdsForMost(rows, [&](int row) { return table.cell(row, first + column).isEmpty(); });
    };
    const auto endsNearNextStart = [&](const auto& endOf) {
        return holdsForMost(rows - 1, [&](int row) {
            return endOf(row) - at(row, 0) <= 1.5 * std::abs(at(row + 1, 0) - at(row, 0));
        });
    };
    const auto hasDurationsIn = [&](int column) {
        return holdsForMost(rows, [&](int row) { return at(row, column) > 0; }) &&
               endsNearNextStart([&](int row) { return at(row, 0) + at(row, column); });
    };
    const bool hasSpans = holdsForMost(rows, [&](int row) { return at(row, 1) >= at(row, 0); });
    const bool hasEnds = hasSpans && endsNearNextStart([&](int row) { return at(row, 1); });
    const bool hasDurations = hasDurationsIn(2);
    const bool isSecondPitch = PitchColumn::couldBe(table, first + 1);
    const bool isThirdPitch = PitchColumn::couldBe(table, first + 2);
    const bool isThirdMeasured =
        isThirdPitch && !holdsForMost(rows, [&](int row) { return !(at(row, 2) > std::floor(at(row, 2))); });
    constexpr double longestFrameSeconds = 0.05;
    const double step = usualStep(table, first);
    const bool hasFrames = rows > 2 && step > 0 && step < longestFrameSeconds && !hasEnds && isNumeric(1);
    const bool isLabelled = !isNumeric(2) && (!isEmpty(2) || table.isFromAudacity());
    const bool isFirstPitch = !hasEnds && startsWithPitch(table, first);
    const bool isSecondNoEnd = !hasSpans && isNumeric(1) && !hasFrames;

    return {
        {{"aubio-notes", Table::tr("notes: pitch, onset, offset")},
         Notes,
         {pitch, start, end, text},
         isFirstPitch},
        {{"notes", Table::tr("notes: onset, offset, pitch")},
         Notes,
         {start, end, pitch, text},
         hasSpans && isThirdPitch && !hasFrames && (hasEnds || !hasDurations)},
        {{"pyin-notes", Table::tr("notes: onset, duration, pitch")},
         Notes,
         {start, duration, pitch, text},
         isThirdPitch && hasDurationsIn(1) && !hasFrames && (!hasEnds || rows < 3)},
        // Sonic Visualiser puts a level before the label.
        {{"tony-notes", Table::tr("notes: onset, pitch, duration")},
         Notes,
         isNumeric(3) ? QStringList{start, pitch, duration, {}, text}
                      : QStringList{start, pitch, duration, text},
         isSecondPitch && hasDurations && !hasFrames},
        {{"labels", Table::tr("labels: start, end, text")},
         Labels,
         {start, end, text},
         hasSpans && !hasFrames && (isLabelled || (hasEnds && !isThirdMeasured))},
        {{"pitch", Table::tr("a pitch track: time, pitch")},
         Pitch,
         {start, pitch},
         hasFrames || (isSecondPitch && isEmpty(2) && !isLabelled)},
        {{"regions", Table::tr("labels: start, value, duration, text")},
         Labels,
         {start, {}, duration, text},
         !isFirstPitch && !isSecondPitch && !hasEnds && isNumeric(1) && hasDurations && !hasFrames},
        {{"lengths", Table::tr("labels: start, duration, text")},
         Labels,
         {start, duration, text},
         isSecondNoEnd && isLabelled && !isThirdPitch && hasDurationsIn(1)},
        {{"values", Table::tr("points: time, value, text")},
         Labels,
         {start, {}, text},
         isSecondNoEnd && isLabelled && !isThirdPitch},
        {{"points", Table::tr("points: time, text")},
         Labels,
         {start, text},
         !isNumeric(1) && !isEmpty(1) && isEmpty(2)},
    };
}

/// ELAN's export: a tier's name, perhaps a participant, then the start, the end and the duration, each in one
/// or several forms, and then the text. Other lists that put the text first are read in the same way.
void assignAfterText(const Table& table, TableColumns& columns)
{
    const int rows = table.rowCount();
    std::vector<int> times;
    std::vector<int> texts;
    const auto holdsFor = [&](int column, const auto& secondsIn) {
        return holdsForMost(rows, [&](int row) { return showsTime(table, row, column, secondsIn(row)); });
    };
    for (int column = 0; column < table.columnCount(); ++column) {
        const bool isTime =
            holdsForMost(rows, [&](int row) { return !std::isnan(valueAt(table, row, column)); });
        const auto lastTime = [&](int row) { return valueAt(table, row, times.back()); };
        const auto length = [&](int row) { return lastTime(row) - valueAt(table, row, times.front()); };
        if (!isTime || (times.size() == 2 && !holdsFor(column, lastTime) && !holdsFor(column, length))) {
            if (isTime || holdsText(table, column) || (times.size() == 2 && table.isEmptyColumn(column)))
                texts.push_back(column);
        } else if (times.empty() || (times.size() == 1 && !holdsFor(column, lastTime))) {
            times.push_back(column);
        }
    }
    if (times.size() < 2)
        return;
    columns.assign(times[0], roles::start);
    const bool hasEnds = holdsForMost(
        rows, [&](int row) { return valueAt(table, row, times[1]) >= valueAt(table, row, times[0]); });
    columns.assign(times[1], hasEnds ? roles::end : roles::duration);
    const auto label = std::ranges::upper_bound(texts, times[1]);
    if (label != texts.end() && PitchColumn::couldBe(table, *label) && !holdsText(table, *label)) {
        columns.assign(*label, roles::pitch);
        columns.assign(0, roles::text);
    } else if (label != texts.end() || times[0] > 1) {
        if (label != texts.end())
            columns.assign(*label, roles::text);
        columns.assign(0, roles::tier);
        if (texts.size() > 1 && texts[1] < times[0])
            columns.assign(texts[1], roles::part);
    } else {
        columns.assign(0, roles::text);
    }
}

} // namespace

void guessColumnsByContent(Reading& reading, const Table& table, TableColumns& columns,
                           std::optional<TableKind> wanted)
{
    const auto isNumeric = [&](int column) {
        return holdsForMost(table.rowCount(),
                            [&](int row) { return !std::isnan(valueAt(table, row, column)); });
    };
    const int first = namesRecordings(table, 0) && isNumeric(1) ? 1 : 0;
    if (first > 0) {
        columns.assign(0, roles::part);
    } else if (!isNumeric(0) && holdsText(table, 0)) {
        assignAfterText(table, columns);
        if (columns[roles::start])
            return;
    }
    std::vector<LayoutCandidate> candidates = layoutCandidates(table, first);
    std::erase_if(candidates, [&](const LayoutCandidate& one) { return wanted && one.kind != *wanted; });
    Doubt doubt{"columns", Table::tr("The columns are"), {}};
    for (const LayoutCandidate& candidate : candidates)
        doubt.choices.push_back(candidate.choice);
    const auto likely = std::ranges::find_if(candidates, &LayoutCandidate::isLikely);
    // If none is likely, what asks least of the cells, so that the user gets to be asked.
    doubt.chosen =
        static_cast<int>((likely == candidates.end() ? std::prev(likely) : likely) - candidates.begin());
    const bool isSure = std::ranges::count_if(candidates, &LayoutCandidate::isLikely) == 1 ||
                        candidates.size() == 1 || !reading.answerTo("roles").isEmpty();
    const LayoutCandidate& chosen = candidates[reading.choose(doubt, isSure)];
    for (int column = 0; column < chosen.roles.size(); ++column) {
        if (first + column < table.columnCount() || chosen.roles[column] != roles::text)
            columns.assign(first + column, chosen.roles[column]);
    }
    for (const int column : chosen.kind == TableKind::Pitch ? columns.unused() : std::vector<int>()) {
        if (!columns[roles::voiced] && holdsTruths(table, column))
            columns.assign(column, roles::voiced);
        else if (!columns[roles::confidence] && holdsConfidences(table, column))
            columns.assign(column, roles::confidence);
    }
}

} // namespace fushi
