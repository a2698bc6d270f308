#include "core/formats/tables/table_layout.h"

#include "core/formats/content/time_unit.h"
#include "core/formats/tables/column_behaviour.h"
#include "core/formats/tables/headerless_layout.h"
#include "core/formats/tables/pitch_column.h"
#include "core/music/parameter_limits.h"

#include <QRegularExpression>

namespace fushi {
namespace {

QStringList withTimeUnits(const QStringList& stems)
{
    QStringList names;
    for (const QString& stem : stems) {
        for (const char* const unit : {"s", "sec", "seconds", "秒", "", "ssmsec", "hhmmssms", "ms", "msec",
                                       "ミリ秒", "min", "minutes", "分", "beats", "拍"})
            names << stem + unit;
    }
    return names;
}

const QStringList instantNames =
    withTimeUnits({"time", "時刻", "時間", "timestamp"}) + QStringList{"seconds", "t", "frame"};
const QStringList startNames =
    withTimeUnits({"onset", "onsettime", "start", "starttime", "begin", "begintime", "tmin", "xmin", "開始",
                   "開始時刻", "開始時間", "始点", "始まり", "from"}) +
    instantNames;
const QStringList endNames = withTimeUnits({"offset", "offsettime", "end", "endtime", "stop", "tmax", "xmax",
                                            "終了", "終了時刻", "終了時間", "終点", "終わり"}) +
                             QStringList{"to"};
const QStringList durationNames =
    withTimeUnits({"duration", "dur", "length", "長さ", "持続時間", "継続時間", "間隔"});
const QStringList lyricNames{"lyric", "lyrics", "歌詞", "詞章"};
const QStringList partNames{"take",  "singer", "performer", "speaker",  "participant",
                            "voice", "part",   "file",      "filename", "テイク",
                            "歌手",  "歌い手", "演者",      "話者",     "パート"};

/// Beside labels, a "value" may number a region or be the label itself, and a "note" may be a comment.
void doubtVagueHeadings(Reading& reading, const Table& table, TableColumns& columns)
{
    const std::optional<int> pitch = columns[roles::pitch];
    if (pitch && pitch == table.column({"value", "note"}) && !PitchColumn::couldBe(table, *pitch) &&
        (columns[roles::text] || holdsText(table, *pitch))) {
        columns.assign(*pitch, columns[roles::text] ? "" : roles::text);
        if (const QString stranger = PitchColumn::strangerAmongNames(table, *pitch);
            !stranger.isEmpty() && reading.answerTo("roles").isEmpty())
            reading.remark(Table::tr("%1 was not taken for pitches, because %2 is no note name such as F#4.")
                               .arg(columns.labelOf(*pitch), quoted(stranger)));
    }
    for (const int column : columns.unused()) {
        // Under any heading, F#4 is a pitch.
        if (!columns[roles::pitch] && !pitch && holdsText(table, column) &&
            PitchColumn::couldBe(table, column))
            columns.assign(column, roles::pitch);
    }
    // With no other pitch beside them, cents are the pitch.
    if (const std::optional<int> cents = columns[roles::cents]; cents && !columns[roles::pitch])
        columns.assign(*cents, roles::pitch);
    if (const std::optional<int> voiced = columns[roles::voiced];
        voiced && holdsConfidences(table, *voiced) && !holdsTruths(table, *voiced) &&
        !columns[roles::confidence])
        columns.assign(*voiced, roles::confidence);
}

TableKind kindOf(const Table& table, const TableColumns& columns, bool isByHeader)
{
    if (!columns[roles::pitch])
        return TableKind::Labels;
    // A header with onsets and no lengths is a score that lacks a column.
    const bool namesOnsets = isByHeader && !table.column(instantNames);
    return columns[roles::end] || columns[roles::duration] || namesOnsets ? TableKind::Notes
                                                                          : TableKind::Pitch;
}

/// A column of singers divides the rows only if they would otherwise lie over each other.
void guessUseOfParts(const Table& table, TableColumns& columns, TableKind kind)
{
    const std::optional<int> part = columns[roles::part];
    const std::optional<int> start = columns[roles::start];
    if (!part || !start)
        return;
    const std::optional<int> tier = columns[roles::tier];
    std::map<QStringView, std::pair<QStringView, int>> latest; // by tier: the part, and its last row
    bool varies = false;
    for (int row = 0; row < table.rowCount(); ++row) {
        const QStringView name = table.cell(row, *part);
        auto& [lastName, lastRow] = latest[tier ? table.cell(row, *tier) : QStringView()];
        if (!name.isEmpty() && !lastName.isEmpty() && name != lastName) {
            const double seconds = valueAt(table, row, *start);
            if (tier || namesRecordings(table, *part) || seconds <= valueAt(table, lastRow, *start) ||
                seconds < valueAt(table, lastRow, columns[roles::end].value_or(*start)))
                return;
            varies = true;
        }
        lastName = name.isEmpty() ? lastName : name;
        lastRow = row;
    }
    if (varies || kind == TableKind::Labels)
        columns.assign(*part, varies ? roles::labels : "");
}

/// Takes away the roles that this kind of table has no use for.
void dropIdleRoles(TableColumns& columns, TableKind kind)
{
    QStringList idle;
    if (kind != TableKind::Pitch)
        idle << roles::voiced << roles::confidence << roles::power;
    if (kind != TableKind::Labels)
        idle << roles::tier;
    else
        idle << roles::cents;
    if (columns[roles::end] || kind == TableKind::Pitch)
        idle << roles::duration;
    if (kind == TableKind::Pitch)
        idle << roles::end;
    for (const QString& key : idle) {
        if (const std::optional<int> column = columns[key])
            columns.assign(*column, {});
    }
    if (const std::optional<int> text = columns[roles::text]; text && kind == TableKind::Pitch)
        columns.assign(*text, roles::labels);
}

void makeTiersOfText(const Table& table, TableColumns& columns)
{
    // In a list with spaces and no header, the last text runs to the end of its line.
    if (table.isSplitAtSpaces() && !table.hasHeader() && columns[roles::text])
        return;
    for (const int column : columns.unused()) {
        const bool namesPitches = columns[roles::pitch] && PitchColumn::couldBe(table, column);
        const bool namesParts = column < columns[roles::start] && !table.hasHeader();
        if (holdsText(table, column) && !namesPitches && !namesParts && column != table.column(partNames))
            columns.assign(column, roles::labels);
    }
}

void requireColumns(const Table& table, const TableColumns& columns, TableKind kind, bool isByHeader)
{
    const bool hasStart = columns[roles::start].has_value();
    const bool hasText = columns[roles::text] || columns[roles::labels];
    const std::vector<int> unused = columns.unused();
    const bool mayBeScore =
        isByHeader && table.column(lyricNames) &&
        std::ranges::any_of(unused, [&](int one) { return PitchColumn::couldBe(table, one); });
    if ((kind == TableKind::Notes &&
         !(hasStart && (columns[roles::end] || columns[roles::duration]) && columns[roles::pitch])) ||
        (kind == TableKind::Labels && mayBeScore))
        throw FileError(table.path(), Table::tr("a score needs the columns onset_s, offset_s and pitch_hz."));
    if (kind == TableKind::Pitch && !(hasStart && columns[roles::pitch]))
        throw FileError(table.path(), Table::tr("a pitch track needs rows of time_s and f0_hz."));
    if (kind == TableKind::Labels && !(hasStart && (hasText || unused.empty() || !isByHeader)))
        throw FileError(
            table.path(),
            Table::tr("its header should name onset_s, offset_s and pitch_hz for notes; time_s and "
                      "f0_hz for pitch; or start_s, end_s and label for labels."));
}

/// Where the first column holds no times, a spreadsheet's sums would pass for one more label.
void refuseTotals(const Table& table, const TableColumns& columns)
{
    static const QStringList words{"total", "sum", "mean", "average", "合計", "計", "平均"};
    const int last = table.rowCount() - 1;
    const std::optional<int> text = columns[roles::text];
    if (last > 0 && words.contains(table.text(last, 0), Qt::CaseInsensitive) &&
        (!text || table.cell(last, *text).isEmpty()))
        throw table.errorAt(last, Table::tr("this is a row of totals. Remove it."));
}

/// Beats and the frames of an analysis have no length that the table tells.
void refuseCountedTimes(const Reading& reading, const Table& table, const TableColumns& columns)
{
    static const QRegularExpression counted("(beats?|拍|bars|ticks|quarters|quarterlength)$");
    for (const QString key : {roles::start, roles::end, roles::duration}) {
        const std::optional<int> column = columns[key];
        if (!column)
            continue;
        const QString name = table.nameOf(*column);
        const bool numbersFrames = name.contains("frame") && key == roles::start &&
                                   usualStep(table, *column) == 1 && reading.answerTo("time-unit").isEmpty();
        if (numbersFrames || counted.match(name).hasMatch())
            throw reading.error(
                Table::tr("%1 counts beats or frames, whose length it does not tell. Give the "
                          "times in seconds.")
                    .arg(columns.labelOf(*column)));
    }
}

void settleTimeUnit(Reading& reading, Table& table, const TableColumns& columns, TableKind kind)
{
    const int start = *columns[roles::start];
    if (const std::optional<double> named = table.namedUnitsPerSecond(start)) {
        table.setUnitsPerSecond(*named);
        return;
    }
    const int length = columns[roles::end].value_or(columns[roles::duration].value_or(start));
    double latest = 0;
    bool areWhole = true;
    bool showUnits = false;
    for (int row = 0; row < table.rowCount(); ++row) {
        for (const int column : {start, length}) {
            const std::optional<double> number = table.optionalNumber(row, column);
            showUnits = showUnits || (!number && !std::isnan(valueAt(table, row, column)));
            latest = std::max(latest, number.value_or(0));
            areWhole = areWhole && number.value_or(0) == std::floor(number.value_or(0));
        }
    }
    // Rows further apart than this are hardly in seconds.
    constexpr int manyRows = 20;
    const bool isTrack = kind == TableKind::Pitch && table.rowCount() >= manyRows;
    const bool mayBeSections = kind == TableKind::Labels && !areWhole;
    const double longestStep = isTrack ? 0.9 : (mayBeSections ? limits::seconds.most : 30);
    const double step = table.rowCount() > 1 ? usualStep(table, start) : (areWhole ? latest : 0);
    TimeUnit guess = TimeUnit::Seconds;
    if (table.nameOf(start).contains("frame") || table.nameOf(start).contains("sample"))
        guess = TimeUnit::SamplesAt44100;
    else if (latest > 0 && (step > longestStep || (areWhole && !limits::seconds.holds(latest))))
        guess = step >= 5e4 && areWhole ? TimeUnit::HundredNanoseconds : TimeUnit::Milliseconds;
    if (table.isFromAudacity() || showUnits)
        guess = TimeUnit::Seconds;
    table.setUnitsPerSecond(chooseUnitsPerSecond(reading, guess, guess == TimeUnit::Seconds));
}

} // namespace

QStringList timeColumnNames()
{
    return startNames + endNames + durationNames;
}

ColumnRoles annotationRoles()
{
    return {{roles::start, Table::tr("Start or time"), startNames},
            {roles::end, Table::tr("End"), endNames},
            {roles::duration, Table::tr("Duration"), durationNames},
            {roles::pitch, Table::tr("Pitch"), PitchColumn::names()},
            {roles::cents,
             Table::tr("Cents added to the pitch"),
             {"cents", "cent", "deviation", "deviationcents", "centsdeviation", "centdeviation", "dev",
              "detune", "セント", "偏差"}},
            {roles::text, Table::tr("Lyric or label"),
             lyricNames + QStringList{"label", "text", "syllable", "phone", "phoneme", "word", "annotation",
                                      "mark", "ラベル", "音素", "mora", "kana", "モーラ", "音節", "仮名",
                                      "かな"}},
            {roles::labels, Table::tr("A tier of its own"), {}, true},
            {roles::tier, Table::tr("Name of the tier"), {"tier", "layer", "層", "tiername", "注釈層"}},
            {roles::part, Table::tr("Singer or take"), partNames},
            {roles::voiced,
             Table::tr("Voiced or not"),
             {"voicedflag", "voiced", "isvoiced", "voicing", "vuv", "有声"}},
            {roles::confidence,
             Table::tr("Confidence"),
             {"confidence", "conf", "voicedprob", "voicedprobs", "voicedprobability", "voicingprobability",
              "probability", "prob", "periodicity", "pitchconfidence", "clarity", "信頼度"}},
            {roles::power, Table::tr("Power in dB"), {"powerdb"}}};
}

TableKind layOut(Reading& reading, Table& table, TableColumns& columns, std::optional<TableKind> wanted)
{
    if (!table.hasHeader() && !table.hasNumbers())
        throw reading.error(Table::tr("no table was found in it."));
    if (table.hasHeader())
        doubtVagueHeadings(reading, table, columns);
    else
        guessColumnsByContent(reading, table, columns, wanted);
    TableKind kind = wanted.value_or(kindOf(table, columns, table.hasHeader()));
    dropIdleRoles(columns, kind);
    makeTiersOfText(table, columns);
    guessUseOfParts(table, columns, kind);

    const bool isAnswered = columns.takeAnswer();
    if (isAnswered) {
        kind = wanted.value_or(kindOf(table, columns, false));
        dropIdleRoles(columns, kind);
    }
    columns.announce(!columns.unused().empty());
    requireColumns(table, columns, kind, table.hasHeader() && !isAnswered);
    refuseTotals(table, columns);
    refuseCountedTimes(reading, table, columns);
    settleTimeUnit(reading, table, columns, kind);
    return kind;
}

} // namespace fushi
