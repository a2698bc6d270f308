#include "core/studies/nagauta/nagauta_tables.h"

#include "core/files/csv_writer.h"
#include "core/files/table.h"
#include "core/project/choice_names.h"
#include "core/studies/nagauta/take_fitting.h"

namespace fushi {
namespace {

struct NagautaTables {
    Q_DECLARE_TR_FUNCTIONS(NagautaTables)
};

void addTransitionRows(CsvWriter& csv, const Take& take, Transition kind)
{
    const NagautaModel model(take.score, take.nagauta);
    const Shared<PitchTrack> track = take.correctedPitchOrNone();
    const std::array traces{tracesOf(kind, TraceQuantity::Ornament, model, *track),
                            tracesOf(kind, TraceQuantity::Pitch, model, *track),
                            tracesOf(kind, TraceQuantity::Power, model, *track)};
    for (std::size_t trace = 0; trace < traces[0].each.size(); ++trace) {
        for (int sample = 0; sample < std::ssize(traces[0].each[trace]); ++sample) {
            csv.text(take.name)
                .text(nameAmong(transitionNames, kind))
                .number(traces[0].notes[trace] + 1, 0)
                .number(TransitionTraces::span.startSeconds + sample * TransitionTraces::stepSeconds, 3);
            for (const TransitionTraces& quantity : traces)
                csv.number(quantity.each[trace][sample], 1);
            csv.endRow();
        }
    }
}

template <typename Enum, std::size_t Count>
Enum choiceInCell(const Table& table, int row, int column, const std::array<const char*, Count>& names)
{
    const QString cell = table.text(row, column).normalized(QString::NormalizationForm_KC).trimmed();
    const auto place = std::ranges::find_if(
        names, [&](const char* name) { return cell.compare(name, Qt::CaseInsensitive) == 0; });
    if (place == names.end())
        throw table.errorAt(row, NagautaTables::tr("%1 is none of %2.")
                                     .arg(quoted(cell), QStringList(names.begin(), names.end()).join(", ")));
    return static_cast<Enum>(place - names.begin());
}

/// The values that could be sung. A measure that follows from others, or is only counted, may have any.
Limits limitsOf(Measure measure)
{
    switch (measure) {
    case Measure::Zeta: return limits::zeta;
    case Measure::Omega: return limits::omegaPerMs;
    case Measure::Position: return limits::positionMs;
    case Measure::Magnitude: return limits::magnitudeCents;
    case Measure::Valley: return limits::valleyDb;
    case Measure::ValleyLag: return limits::valleyLagMs;
    case Measure::Rate: return limits::vibratoRateHz;
    case Measure::Extent: return limits::vibratoExtentCents;
    default: return {-HUGE_VAL, HUGE_VAL};
    }
}

} // namespace

QByteArray commandTable(const Takes& takes)
{
    CsvWriter csv({"onset_s", "zeta", "omega", "magnitude_cents", "kind", "note", "residual_cents", "mark",
                   "position_ms", "peak_s", "peak_cents", "width_ms", "valley_db", "valley_lag_ms", "locked",
                   "note_mark", "lyric", "take"});
    for (const Shared<Take>& take : takes) {
        for (const auto& [index, error] : commandErrorsOf(*take)) {
            const Note& note = take->score[index.note];
            const Grace& grace = note.graces[index.grace];
            const TimeSpan span = graceSpan(note, grace);

            csv.number(span.startSeconds, 4)
                .number(grace.zeta, 3)
                .number(grace.omegaPerMs, 5)
                .number(grace.magnitudeCents, 1);
            csv.text(nameAmong(graceKindNames, grace.kind))
                .number(index.note + 1, 0)
                .number(error, 1)
                .text(nameAmong(commandMarkNames, grace.fitMark));
            csv.number(grace.positionMs, 1)
                .number(span.endSeconds, 4)
                .number(gracePeakCents(grace), 1)
                .number(graceWidthMs(grace), 1);
            csv.number(grace.valleyDb, 1)
                .number(measureOf(grace, Measure::ValleyLag), 1)
                .number(grace.isLocked ? 1 : 0, 0);
            csv.text(nameAmong(fitMarkNames, note.fitMark))
                .text(QString::fromStdString(note.lyric))
                .text(take->name)
                .endRow();
        }
    }
    return csv.bytes();
}

QByteArray styleTable(const Takes& takes)
{
    constexpr int decimals = 5;
    const SingerStyle paper = publishedStyle();
    CsvWriter csv({"take", "kind", "measure", "count", "mean", "sd", "paper"});
    for (const Shared<Take>& take : takes) {
        for (const auto& [key, spread] : styleOf(take->score)) {
            csv.text(take->name)
                .text(nameAmong(stylePartNames, key.first))
                .text(nameAmong(measureNames, key.second));
            csv.number(spread.count, 0).number(spread.mean, decimals).number(spread.deviation, decimals);
            csv.number(paper.contains(key) ? std::optional(paper.at(key).mean) : std::nullopt, decimals)
                .endRow();
        }
    }
    return csv.bytes();
}

QByteArray transitionTable(const Takes& takes)
{
    CsvWriter csv({"take", "transition", "note", "time_s", "ornament_cents", "pitch_cents", "power_db"});
    for (const Shared<Take>& take : takes) {
        for (const Transition kind : {Transition::Rise, Transition::Fall, Transition::Repeat})
            addTransitionRows(csv, *take, kind);
    }
    return csv.bytes();
}

SingerStyle readStyle(const QString& path)
{
    const Table table = Table::read(path, {"kind", "measure", "mean"});
    const std::optional<int> takes = table.column({"take"});
    const std::optional<int> kinds = table.column({"kind"});
    const std::optional<int> measures = table.column({"measure"});
    const std::optional<int> means = table.column({"mean"});
    if (!kinds || !measures || !means || table.rowCount() == 0)
        throw FileError(path,
                        NagautaTables::tr("it is not a style: that has rows of kind, measure and mean."));
    SingerStyle style;
    for (int row = 0; row < table.rowCount(); ++row) {
        // A spreadsheet may name the take on its first row alone.
        if (takes && !table.cell(row, *takes).isEmpty() && table.cell(row, *takes) != table.cell(0, *takes))
            break;
        const StyleKey key{choiceInCell<StylePart>(table, row, *kinds, stylePartNames),
                           choiceInCell<Measure>(table, row, *measures, measureNames)};
        const double mean = table.number(row, *means);
        if (const Limits allowed = limitsOf(key.second); !allowed.holds(mean))
            throw table.errorAt(row, NagautaTables::tr("%1 must lie between %2 and %3.")
                                         .arg(nameAmong(measureNames, key.second))
                                         .arg(allowed.least)
                                         .arg(allowed.most));
        style.try_emplace(key, Spread{.mean = mean});
    }
    return style;
}

} // namespace fushi
