#include "core/studies/nagauta/nagauta_tables.h"

#include "core/studies/nagauta/maths/singer_style.h"
#include "core/studies/nagauta/maths/transition_traces.h"
#include "core/studies/nagauta/maths/turn_runs.h"
#include "core/studies/nagauta/nagauta_names.h"
#include "core/studies/nagauta/take_fitting.h"

namespace fushi {
namespace {

void addTransitionRows(ResultTable& table, const ReportedTake& reported, Transition kind)
{
    const Take& take = *reported.take();
    const NagautaModel& model = reported.model();
    const Shared<PitchTrack> track = take.correctedPitchOrNone();
    const std::array traces{tracesOf(kind, TraceQuantity::Ornament, model, *track),
                            tracesOf(kind, TraceQuantity::Pitch, model, *track),
                            tracesOf(kind, TraceQuantity::Power, model, *track)};
    const QString name = nameAmong(transitionNames, kind);
    for (std::size_t trace = 0; trace < traces[0].each.size(); ++trace) {
        const int note = traces[0].notes[trace];
        for (int sample = 0; sample < std::ssize(traces[0].each[trace]); ++sample) {
            table.rows.push_back(
                {take.name, name, note + 1,
                 TransitionTraces::span.startSeconds + sample * TransitionTraces::stepSeconds,
                 double{traces[0].each[trace][sample]}, double{traces[1].each[trace][sample]},
                 double{traces[2].each[trace][sample]}});
            table.places.push_back({reported.take(), reported.notes()[note].span()});
        }
    }
}

/// The cells of the columns run, run_turns and run_rate_hz, for each command that is in a run.
std::map<std::pair<int, int>, QVariantList> runCellsOf(const Score& notes)
{
    std::map<std::pair<int, int>, QVariantList> cells;
    int number = 0;
    for (const TurnRun& run : turnRunsOf(notes)) {
        ++number;
        for (const GraceIndex index : run.graces)
            cells[{index.note, index.grace}] = {number, run.turnCount, run.rateHz};
    }
    return cells;
}

QVariantList errorCellsOf(const Grace& grace)
{
    const GraceErrors errors = grace.errors.value_or(GraceErrors{NAN, NAN, NAN, NAN, NAN, NAN});
    return {errors.peakMs, errors.peakCents,  errors.widthMs,
            errors.zeta,   errors.omegaPerMs, errors.magnitudeCents};
}

} // namespace

ResultTable commandTable(const ReportedTakes& takes)
{
    ResultTable table = tableWithKeys(
        {{"onset_s", 4},     {"zeta", 3},          {"omega", 5},          {"magnitude_cents", 1},
         {"kind", 0},        {"note", 0},          {"residual_cents", 1}, {"mark", 0},
         {"position_ms", 1}, {"peak_s", 4},        {"peak_cents", 1},     {"width_ms", 1},
         {"valley_db", 1},   {"valley_lag_ms", 1}, {"locked", 0},         {"note_mark", 0},
         {"lyric", 0},       {"take", 0},          {"edited", 0},         {"run", 0},
         {"run_turns", 0},   {"run_rate_hz", 2},   {"peak_se_ms", 1},     {"peak_se_cents", 1},
         {"width_se_ms", 1}, {"zeta_se", 3},       {"omega_se", 5},       {"magnitude_se_cents", 1},
         {"corrected", 0},   {"peak_lyric", 0}});
    for (const ReportedTake& reported : takes) {
        const Shared<Take>& take = reported.take();
        const Shared<PitchTrack> track = take->correctedPitchOrNone();
        const std::map<std::pair<int, int>, QVariantList> runs = runCellsOf(reported.notes());
        for (const GraceIndex index : gracesInOrder(reported.notes())) {
            const std::optional<double> error = errorCentsOf(index, reported.model(), *track);
            const Note& note = reported.notes()[index.note];
            const Grace& grace = note.graces[index.grace];
            const TimeSpan span = graceSpan(note, grace);
            table.rows.push_back({span.startSeconds, grace.zeta, grace.omegaPerMs, grace.magnitudeCents,
                                  nameAmong(graceKindNames, grace.kind), index.note + 1, error.value_or(NAN),
                                  nameAmong(commandMarkNames, grace.fitMark), grace.positionMs,
                                  span.endSeconds, gracePeakCents(grace), graceWidthMs(grace),
                                  measureOf(grace, Measure::Valley, reported.valleys()).value_or(NAN),
                                  measureOf(grace, Measure::ValleyLag).value_or(NAN), grace.isLocked,
                                  nameAmong(fitMarkNames, note.fitMark), QString::fromStdString(note.lyric),
                                  take->name, reported.isEdited(index.note)});
            const auto run = runs.find({index.note, index.grace});
            table.rows.back() << (run != runs.end() ? run->second : QVariantList(3))
                              << (reported.isEdited(index.note) ? QVariantList(6) : errorCellsOf(grace))
                              << reported.isCorrected(index) << reported.lyricAtPeak(index);
            table.places.push_back({take, span, index});
        }
    }
    return table;
}

ResultTable styleTable(const ReportedTakes& takes)
{
    const SingerStyle paper = publishedStyle();
    ResultTable table = tableWithKeys({{"take", 0},
                                       {"kind", 0},
                                       {"measure", 0},
                                       {"count", 0},
                                       {"mean", 5},
                                       {"sd", 5},
                                       {"paper", 5},
                                       {"mean_low", 5},
                                       {"mean_high", 5},
                                       {"edited", 0}});
    for (const ReportedTake& reported : takes) {
        const Shared<Take>& take = reported.take();
        const bool hasEdits = reported.hasEdits();
        for (const auto& [key, spread] : reported.style()) {
            const double margin = spread.margin().value_or(NAN);
            table.rows.push_back(
                {take->name, nameAmong(stylePartNames, key.first), nameAmong(measureNames, key.second),
                 spread.count, spread.mean, spread.deviation.value_or(NAN),
                 paper.contains(key) ? paper.at(key).mean : NAN,
                 std::max(spread.mean - margin, leastOf(key.second)), spread.mean + margin, hasEdits});
            table.places.push_back({take, wholeTake});
        }
    }
    return table;
}

ResultTable transitionTable(const ReportedTakes& takes)
{
    ResultTable table = tableWithKeys({{"take", 0},
                                       {"transition", 0},
                                       {"note", 0},
                                       {"time_s", 3},
                                       {"ornament_cents", 1},
                                       {"pitch_cents", 1},
                                       {"power_db", 1}});
    for (const ReportedTake& take : takes) {
        for (const Transition kind : {Transition::Rise, Transition::Fall, Transition::Repeat})
            addTransitionRows(table, take, kind);
    }
    return table;
}

} // namespace fushi
