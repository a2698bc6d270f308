#include "core/studies/nagauta/nagauta_tables.h"

#include "core/studies/nagauta/maths/singer_style.h"
#include "core/studies/nagauta/maths/transition_traces.h"
#include "core/studies/nagauta/nagauta_names.h"
#include "core/studies/nagauta/take_fitting.h"

namespace fushi {
namespace {

void addTransitionRows(ResultTable& table, const Shared<Take>& shared, Transition kind)
{
    const Take& take = *shared;
    const NagautaModel model = modelOf(take);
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
            table.places.push_back({shared, take.score[note].span()});
        }
    }
}

} // namespace

ResultTable commandTable(const Takes& takes)
{
    ResultTable table = tableWithKeys({{"onset_s", 4},
                                       {"zeta", 3},
                                       {"omega", 5},
                                       {"magnitude_cents", 1},
                                       {"kind", 0},
                                       {"note", 0},
                                       {"residual_cents", 1},
                                       {"mark", 0},
                                       {"position_ms", 1},
                                       {"peak_s", 4},
                                       {"peak_cents", 1},
                                       {"width_ms", 1},
                                       {"valley_db", 1},
                                       {"valley_lag_ms", 1},
                                       {"locked", 0},
                                       {"note_mark", 0},
                                       {"lyric", 0},
                                       {"take", 0}});
    for (const Shared<Take>& take : takes) {
        for (const auto& [index, error] : commandErrorsOf(*take)) {
            const Note& note = take->score[index.note];
            const Grace& grace = note.graces[index.grace];
            const TimeSpan span = graceSpan(note, grace);
            table.rows.push_back({span.startSeconds, grace.zeta, grace.omegaPerMs, grace.magnitudeCents,
                                  nameAmong(graceKindNames, grace.kind), index.note + 1, error.value_or(NAN),
                                  nameAmong(commandMarkNames, grace.fitMark), grace.positionMs,
                                  span.endSeconds, gracePeakCents(grace), graceWidthMs(grace), grace.valleyDb,
                                  measureOf(grace, Measure::ValleyLag).value_or(NAN), grace.isLocked,
                                  nameAmong(fitMarkNames, note.fitMark), QString::fromStdString(note.lyric),
                                  take->name});
            table.places.push_back({take, span, index});
        }
    }
    return table;
}

ResultTable styleTable(const Takes& takes)
{
    const SingerStyle paper = publishedStyle();
    ResultTable table = tableWithKeys(
        {{"take", 0}, {"kind", 0}, {"measure", 0}, {"count", 0}, {"mean", 5}, {"sd", 5}, {"paper", 5}});
    for (const Shared<Take>& take : takes) {
        for (const auto& [key, spread] : styleOf(take->score)) {
            table.rows.push_back({take->name, nameAmong(stylePartNames, key.first),
                                  nameAmong(measureNames, key.second), spread.count, spread.mean,
                                  spread.deviation.value_or(NAN),
                                  paper.contains(key) ? paper.at(key).mean : NAN});
            table.places.push_back({take, wholeTake});
        }
    }
    return table;
}

ResultTable transitionTable(const Takes& takes)
{
    ResultTable table = tableWithKeys({{"take", 0},
                                       {"transition", 0},
                                       {"note", 0},
                                       {"time_s", 3},
                                       {"ornament_cents", 1},
                                       {"pitch_cents", 1},
                                       {"power_db", 1}});
    for (const Shared<Take>& take : takes) {
        for (const Transition kind : {Transition::Rise, Transition::Fall, Transition::Repeat})
            addTransitionRows(table, take, kind);
    }
    return table;
}

} // namespace fushi
