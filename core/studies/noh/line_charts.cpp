#include "core/music/cents.h"
#include "core/reports/labels.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/comparison.h"
#include "core/studies/noh/maths/melody_line.h"
#include "core/studies/noh/noh_report.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct LineCharts {
    Q_DECLARE_TR_FUNCTIONS(LineCharts)
};

constexpr double papersZeroHz = 131;

/// One performer on the charts' time axis.
struct Performance {
    QString name;
    int who; ///< 0 or 1
    std::vector<double> lineCents{};
    std::vector<double> sungCents{};
    std::vector<ChartMark> onsets{};
};

Performance performanceOf(const Take& take, int who, const std::vector<SharedSyllable>& shared,
                          LineLayout layout)
{
    const MelodyLine line(take.study<Chant>().phones, take.correctedPitch());
    const int clock = layout == LineLayout::Stacked ? who : 0;
    const TimeSpan span{shared.front().spans[clock].startSeconds, shared.back().spans[clock].endSeconds};
    Performance performance{shortenedName(take.name), who};
    for (int frame = 0; frame * CentreLine::stepSeconds < span.lengthSeconds(); ++frame) {
        const double shownSeconds = span.startSeconds + frame * CentreLine::stepSeconds;
        const double seconds =
            layout == LineLayout::Aligned && who == 1 ? secondTimeAt(shared, shownSeconds) : shownSeconds;
        performance.lineCents.push_back(line.centsAt(seconds) - hzToCents(papersZeroHz));
        performance.sungCents.push_back(performance.lineCents.back() + line.residualCentsAt(seconds));
    }
    for (const SharedSyllable& syllable : shared)
        performance.onsets.push_back(
            {syllable.spans[layout == LineLayout::Overlaid ? who : clock].startSeconds - span.startSeconds,
             QString::fromStdString(syllable.label)});
    return performance;
}

/// Empty, with axes that hold all of the performances.
Chart chartAround(const std::vector<Performance>& performances)
{
    constexpr double roomSeconds = 0.1;
    Limits seconds{-roomSeconds, 1};
    Limits cents{HUGE_VAL, -HUGE_VAL};
    for (const Performance& performance : performances) {
        seconds.most = std::max(seconds.most,
                                static_cast<double>(performance.lineCents.size()) * CentreLine::stepSeconds +
                                    roomSeconds);
        for (const double value : performance.lineCents)
            cents = {std::fmin(cents.least, value - 350), std::fmax(cents.most, value + 250)};
    }
    return {{.label = {}, .range = seconds, .isTime = true},
            {.label = LineCharts::tr("From 131 Hz"),
             .range = cents.least < cents.most ? cents : Limits{-600, 600},
             .tickFormat = LineCharts::tr("%1 c")}};
}

Chart withPerformance(Chart chart, const Performance& performance, LineLayout layout)
{
    constexpr int faintColour = 4;
    const std::vector<double>& line = performance.lineCents;
    if (layout == LineLayout::Stacked || (layout == LineLayout::Overlaid && performance.who == 0))
        chart.curves.push_back({LineCharts::tr("Sung pitch"),
                                faintColour,
                                0,
                                CentreLine::stepSeconds,
                                {performance.sungCents.begin(), performance.sungCents.end()},
                                1,
                                0.6});
    chart.curves.push_back(
        {performance.name, performance.who, 0, CentreLine::stepSeconds, {line.begin(), line.end()}, 3});
    chart.x.guides = performance.onsets;
    ChartSeries& bullets =
        chart.series.emplace_back(ChartSeries{{}, ChartSeries::Style::Dots, performance.who});
    for (const ChartMark& onset : performance.onsets) {
        const auto frame =
            static_cast<std::size_t>(std::lround(std::max(onset.value, 0.0) / CentreLine::stepSeconds)) + 1;
        bullets.points.emplace_back(onset.value, frame < line.size() ? line[frame] : NAN);
    }
    return chart;
}

ResultTable tableOf(const std::vector<Performance>& performances)
{
    ResultTable table = tableWithKeys({{"take", 0}, {"time_s", 3}, {"line_cents", 1}, {"sung_cents", 1}});
    for (const Performance& performance : performances) {
        for (int frame = 0; frame < std::ssize(performance.lineCents); ++frame) {
            if (!std::isnan(performance.lineCents[frame]))
                table.rows.push_back({performance.name, frame * CentreLine::stepSeconds,
                                      performance.lineCents[frame], performance.sungCents[frame]});
        }
    }
    return table;
}

std::vector<SharedSyllable> syllablesSharedWith(const NohQuery& query, const Shared<Take>& other)
{
    return other && query.phrase.count() > 0 ? sharedSyllables(query.take->study<Chant>().phones,
                                                               query.phrase, other->study<Chant>().phones)
                                             : std::vector<SharedSyllable>();
}

} // namespace

Result comparedLines(const NohQuery& query, LineLayout layout)
{
    const std::vector<SharedSyllable> shared = syllablesSharedWith(query, query.other);
    if (shared.empty())
        return {LineCharts::tr("Choose another take in which the same text has been aligned.")};
    const std::vector both{performanceOf(*query.take, 0, shared, layout),
                           performanceOf(*query.other, 1, shared, layout)};
    const Chart empty = chartAround(both);
    Result result{.note = LineCharts::tr("This is the phrase at the cursor. Click in another to see that."),
                  .chart = withPerformance(empty, both[0], layout),
                  .fullTable = [both] { return tableOf(both); }};
    if (layout == LineLayout::Stacked)
        result.addChart(withPerformance(empty, both[1], layout));
    else
        result.chart = withPerformance(*result.chart, both[1], layout);
    return result;
}

std::optional<Chart> lineChart(const NohQuery& query)
{
    const std::vector<SharedSyllable> own = syllablesSharedWith(query, query.take);
    if (own.empty())
        return std::nullopt;
    const Performance performance = performanceOf(*query.take, 0, own, LineLayout::Stacked);
    return withPerformance(chartAround({performance}), performance, LineLayout::Stacked);
}

Result centredContour(const NohQuery& query)
{
    const MelodyLine line(query.take->study<Chant>().phones, query.take->correctedPitchOrNone());
    Result result{
        LineCharts::tr("The phrase at the cursor. The thin line is the pitch where it stays, less the mean "
                       "of its pitch in the score. The curve is the drift that all pitches share.")};
    ResultTable table = tableWithKeys({{"time_s", 3}, {"centred_cents", 1}, {"drift_cents", 1}});
    ChartSeries centred{LineCharts::tr("Centred pitch"), ChartSeries::Style::ThinLine, 0};
    ChartSeries drift{LineCharts::tr("Drift"), ChartSeries::Style::Line, 1};
    for (const PhraseLine* phrase :
         line.phrasesIn(spanOf(line.phones(), query.phrase).value_or(TimeSpan()))) {
        for (int frame = 0; frame < phrase->centre.count(); ++frame) {
            const std::optional<double> semitones = phrase->stayingSemitones[frame];
            const double driftCents = phrase->scale.driftCents[frame];
            const double cents = semitones ? phrase->centre.sungCents[frame] -
                                                 phrase->scale.centsAt(*semitones, frame) + driftCents
                                           : NAN;
            centred.points.emplace_back(phrase->centre.timeOf(frame), cents);
            drift.points.emplace_back(phrase->centre.timeOf(frame), driftCents);
            table.rows.push_back({phrase->centre.timeOf(frame), cents, driftCents});
        }
    }
    if (table.rows.empty())
        return {LineCharts::tr("The phrase at the cursor has no line: it needs times and a pitch.")};
    result.chart = Chart{
        {.label = {}, .range = Limits{drift.points.front().x(), drift.points.back().x()}, .isTime = true},
        {.label = LineCharts::tr("From the mean"), .tickFormat = LineCharts::tr("%1 c")},
        {centred, drift}};
    result.fullTable = [table] { return table; };
    return result;
}

} // namespace fushi
