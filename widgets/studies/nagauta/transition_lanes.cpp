#include "widgets/studies/nagauta/transition_lanes.h"

#include "core/signal/statistics.h"
#include "widgets/studies/nagauta/nagauta_lanes.h"
#include "widgets/timeline/labels.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {
namespace {

struct TransitionLanes {
    Q_DECLARE_TR_FUNCTIONS(TransitionLanes)
};

class OnsetCrossLayer final : public Layer {
public:
    void paint(QPainter& painter, const LaneView& view) override
    {
        painter.fillRect(QRectF(view.rect.left(), std::round(view.yOf(0)), view.rect.width(), 1),
                         view.theme.grid);
        painter.fillRect(QRectF(std::round(view.xOf(0)), view.rect.top(), 1, view.rect.height()),
                         view.theme.grid);
    }
};

/// One take's thin lines, or its median, which is to lie over the other take's lines too.
class TraceLayer final : public Layer {
public:
    TraceLayer(std::vector<TransitionTraces::Trace> traces, bool isFirstTake, QString legendName)
        : m_traces(std::move(traces)), m_isFirstTake(isFirstTake), m_legendName(std::move(legendName))
    {
    }

    void paint(QPainter& painter, const LaneView& view) override
    {
        constexpr std::size_t mostLines = 150; // more would be a blot, and slow
        const bool isMedian = !m_legendName.isEmpty();
        const double alpha = std::clamp(1.8 / std::sqrt(static_cast<double>(m_traces.size()) + 4), 0.25, 0.6);
        const CurveStyle style{withAlpha(colourIn(view.theme), isMedian ? 1 : alpha),
                               isMedian ? medianPixels : 1, isMedian, lineIn(view.theme)};
        for (std::size_t index = 0; index < m_traces.size(); index += m_traces.size() / mostLines + 1)
            paintCurve(painter, view,
                       {[&](double seconds) { return TransitionTraces::valueAt(m_traces[index], seconds); },
                        TransitionTraces::stepSeconds},
                       style);
    }

    std::optional<Legend> legend(const Theme& theme) const override
    {
        return m_legendName.isEmpty()
                   ? std::nullopt
                   : std::optional(Legend{m_legendName, colourIn(theme), lineIn(theme), medianPixels});
    }

private:
    static constexpr double medianPixels = 2.6;

    QColor colourIn(const Theme& theme) const { return m_isFirstTake ? theme.sung : theme.model; }
    Qt::PenStyle lineIn(const Theme& theme) const
    {
        return theme.isGreyscale && !m_isFirstTake ? Qt::DashLine : Qt::SolidLine;
    }

    std::vector<TransitionTraces::Trace> m_traces;
    bool m_isFirstTake;
    QString m_legendName;
};

ValueRange rangeFor(const std::vector<TransitionTraces>& takes, TraceQuantity quantity)
{
    const double leastReach = quantity == TraceQuantity::Power ? 3 : 100;
    std::vector<double> values{0};
    for (const TransitionTraces& traces : takes) {
        for (const TransitionTraces::Trace& trace : traces.each)
            std::ranges::copy_if(trace, std::back_inserter(values),
                                 [](float value) { return !std::isnan(value); });
    }
    const ValueRange most{std::min(quantile(values, 0.003), -leastReach),
                          std::max(quantile(values, 0.997), leastReach)};
    return {most.bottom - 0.08 * most.size(), most.top + 0.08 * most.size()};
}

Lane overlayLane(const Takes& takes, const std::vector<TransitionTraces>& traces, const QString& title,
                 TraceQuantity quantity)
{
    Lane lane{.key = {}, .title = title, .height = 100, .range = rangeFor(traces, quantity)};
    lane.axisLabel = [title] { return title; };
    lane.ticks = centsTicks;
    if (quantity == TraceQuantity::Power)
        lane.ticks = [](const LaneView& view) {
            return evenTicks(view, 18, [](double db) {
                return TransitionLanes::tr("%1 dB").arg(numberLabel(db, db == std::round(db) ? 0 : 1));
            });
        };
    lane.layers = {std::make_shared<OnsetCrossLayer>()};
    for (std::size_t index = 0; index < takes.size(); ++index)
        lane.layers.push_back(std::make_shared<TraceLayer>(traces[index].each, index == 0, QString()));
    constexpr qsizetype longestName = 28;
    for (std::size_t index = 0; index < takes.size(); ++index)
        lane.layers.push_back(
            std::make_shared<TraceLayer>(std::vector(1, traces[index].median), index == 0,
                                         TransitionLanes::tr("%1 (n = %2)")
                                             .arg(takes[index]->name.simplified().left(longestName),
                                                  QString::number(traces[index].each.size()))));
    return lane;
}

} // namespace

Lanes transitionLanes(const Takes& takes, TraceQuantity quantity)
{
    const std::array<std::pair<Transition, QString>, 3> kinds{
        {{Transition::Rise, TransitionLanes::tr("Rises")},
         {Transition::Fall, TransitionLanes::tr("Falls")},
         {Transition::Repeat, TransitionLanes::tr("Repeats")}}};
    Lanes lanes;
    for (const auto& [kind, title] : kinds) {
        std::vector<TransitionTraces> traces;
        for (const Shared<Take>& take : takes)
            traces.push_back(
                tracesOf(kind, quantity, {take->score, take->nagauta}, *take->correctedPitchOrNone()));
        const bool isLastChance = lanes.empty() && kind == Transition::Repeat;
        if (isLastChance ||
            std::ranges::any_of(traces, [](const TransitionTraces& one) { return !one.each.empty(); }))
            lanes.push_back(std::make_shared<Lane>(overlayLane(takes, traces, title, quantity)));
    }
    return lanes;
}

} // namespace fushi
