#include "core/reports/labels.h"
#include "core/signal/statistics.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/nagauta_report.h"
#include "core/studies/nagauta/nagauta_tables.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct TransitionCharts {
    Q_DECLARE_TR_FUNCTIONS(TransitionCharts)
};

Limits rangeFor(const std::vector<TransitionTraces>& takes, TraceQuantity quantity)
{
    const double leastReach = quantity == TraceQuantity::Power ? 3 : 100;
    std::vector<double> values{0};
    for (const TransitionTraces& traces : takes) {
        for (const TransitionTraces::Trace& trace : traces.each)
            std::ranges::copy_if(trace, std::back_inserter(values),
                                 [](float value) { return !std::isnan(value); });
    }
    const Limits usual{std::min(quantile(values, 0.003), -leastReach),
                       std::max(quantile(values, 0.997), leastReach)};
    const double room = 0.08 * (usual.most - usual.least);
    return {usual.least - room, usual.most + room};
}

Chart overlayChart(const ReportedTakes& takes, const std::vector<TransitionTraces>& traces,
                   const QString& title, TraceQuantity quantity)
{
    constexpr TimeSpan span = TransitionTraces::span;
    Chart chart{{.label = {},
                 .range = Limits{span.startSeconds, span.endSeconds},
                 .guides = {{0, {}}},
                 .isTime = true},
                {.label = title,
                 .range = rangeFor(traces, quantity),
                 .guides = {{0, {}}},
                 .tickFormat = quantity == TraceQuantity::Power ? TransitionCharts::tr("%1 dB")
                                                                : TransitionCharts::tr("%1 c")}};
    constexpr std::size_t mostLines = 150; // more would be a blot, and slow
    for (int take = 0; take < std::ssize(takes); ++take) {
        const std::vector<TransitionTraces::Trace>& each = traces[take].each;
        const double opacity = std::clamp(1.8 / std::sqrt(static_cast<double>(each.size()) + 4), 0.25, 0.6);
        for (std::size_t index = 0; index < each.size(); index += each.size() / mostLines + 1)
            chart.curves.push_back(
                {{}, take, span.startSeconds, TransitionTraces::stepSeconds, each[index], 1, opacity});
    }
    // The medians come last, to lie over the other take's lines too.
    for (int take = 0; take < std::ssize(takes); ++take)
        chart.curves.push_back(
            {TransitionCharts::tr("%1 (n = %2)")
                 .arg(shortenedName(takes[take].take()->name), QString::number(traces[take].each.size())),
             take, span.startSeconds, TransitionTraces::stepSeconds, traces[take].median, 2.6});
    return chart;
}

} // namespace

Result overlaidTransitions(const ReportedTakes& takes, TraceQuantity quantity)
{
    Result result{TransitionCharts::tr("Each thin line is one transition as it is sung, with its step "
                                       "starting at 0 s. The bold line is their median.")};
    result.fullTable = [takes] { return transitionTable(takes); };
    for (const auto& [kind, title] : {std::pair(Transition::Rise, TransitionCharts::tr("Rises")),
                                      std::pair(Transition::Fall, TransitionCharts::tr("Falls")),
                                      std::pair(Transition::Repeat, TransitionCharts::tr("Repeats"))}) {
        std::vector<TransitionTraces> traces;
        for (const ReportedTake& take : takes)
            traces.push_back(tracesOf(kind, quantity, take.model(), *take.take()->correctedPitchOrNone()));
        const bool isLastChance = !result.chart && kind == Transition::Repeat;
        if (isLastChance ||
            std::ranges::any_of(traces, [](const TransitionTraces& one) { return !one.each.empty(); }))
            result.addChart(overlayChart(takes, traces, title, quantity));
    }
    return result;
}

} // namespace fushi
