#include "widgets/lanes/chart_lane.h"

#include "core/reports/labels.h"
#include "widgets/timeline/curve_painter.h"

#include <QPainter>

namespace fushi {
namespace {

bool isKnown(QPointF point)
{
    return std::isfinite(point.x()) && std::isfinite(point.y());
}
QPointF placeOf(const LaneView& view, QPointF point)
{
    return {view.xOf(point.x()), view.yOf(point.y())};
}

Layer::Legend lookOf(const QString& name, int colour, double widthPixels, const Theme& theme)
{
    constexpr std::array colours{&Theme::sung, &Theme::model, &Theme::power, &Theme::note, &Theme::faintText};
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine,
                                Qt::DashDotDotLine};
    const std::size_t look = colour % colours.size();
    return {name, theme.isGreyscale && look == 0 ? theme.text : theme.*colours[look],
            theme.isGreyscale ? dashes[look] : Qt::SolidLine, widthPixels};
}

/// In greyscale a series' kind of line decides its dots' shape.
void paintDot(QPainter& painter, QPointF centre, const Layer::Legend& look, const Theme& theme)
{
    constexpr double radius = 3.5;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(centre);
    painter.setPen(QPen(look.colour, 1.2));
    painter.setBrush(look.line == Qt::SolidLine || look.line == Qt::DotLine ? look.colour : theme.lane);
    if (look.line == Qt::DashDotDotLine)
        painter.rotate(45);
    if (look.line == Qt::SolidLine || look.line == Qt::DashLine)
        painter.drawEllipse(QPointF(), radius, radius);
    else
        painter.drawRect(QRectF(-radius, -radius, 2 * radius, 2 * radius));
    painter.restore();
}

class ChartCurveLayer final : public Layer {
public:
    explicit ChartCurveLayer(ChartCurve curve) : m_curve(std::move(curve)) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        const Legend look = lookOf({}, m_curve.colour, m_curve.widthPixels, view.theme);
        const auto valueAt = [this](double x) {
            const auto index = static_cast<std::size_t>(std::lround((x - m_curve.start) / m_curve.step));
            return index < m_curve.values.size() ? double{m_curve.values[index]} : NAN;
        };
        // A bold curve is lifted off the thin ones, whose dashes would only be a haze.
        const bool isBold = m_curve.widthPixels > 2;
        // Only a sound has steps this fine, and with samples skipped it would show a beat that it does not
        // have.
        const int samplesPerPixel = m_curve.step < 5e-4 ? std::numeric_limits<int>::max() : 1;
        paintCurve(painter, view, {valueAt, m_curve.step, samplesPerPixel},
                   {withAlpha(look.colour, m_curve.opacity), look.widthPixels, isBold,
                    isBold ? look.line : Qt::SolidLine});
    }

    std::optional<Legend> legend(const Theme& theme) const override
    {
        return m_curve.name.isEmpty()
                   ? std::nullopt
                   : std::optional(lookOf(m_curve.name, m_curve.colour, m_curve.widthPixels, theme));
    }

private:
    ChartCurve m_curve;
};

class SeriesLayer final : public Layer {
public:
    explicit SeriesLayer(ChartSeries series) : m_series(std::move(series)) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        const Legend look = lookIn(view.theme);
        painter.setRenderHint(QPainter::Antialiasing);
        if (isLine()) {
            painter.setPen(
                QPen(look.colour, figureLineShare * look.widthPixels, look.line, Qt::FlatCap, Qt::RoundJoin));
            paintLine(painter, view);
            return;
        }
        for (std::size_t index = 0; index < m_series.points.size(); ++index) {
            if (!isKnown(m_series.points[index]))
                continue;
            const QPointF place = placeOf(view, m_series.points[index]);
            if (m_series.style == ChartSeries::Style::Bars)
                painter.fillRect(QRectF(QPointF(place.x() - barPixels(view) / 2, view.yOf(0)),
                                        place + QPointF(barPixels(view) / 2, 0))
                                     .normalized(),
                                 withAlpha(look.colour, 0.6));
            if (!m_series.intervals.empty())
                paintWhisker(painter, view, place.x(), m_series.intervals[index]);
            if (m_series.style == ChartSeries::Style::Dots)
                paintDot(painter, place, look, view.theme);
        }
    }

    std::optional<Legend> legend(const Theme& theme) const override
    {
        Legend look = lookIn(theme);
        if (m_series.style == ChartSeries::Style::Dots)
            look.paintMark = [look, theme](QPainter& painter, QPointF centre) {
                paintDot(painter, centre, look, theme);
            };
        return m_series.name.isEmpty() ? std::nullopt : std::optional(look);
    }

private:
    bool isLine() const
    {
        return m_series.style == ChartSeries::Style::Line || m_series.style == ChartSeries::Style::ThinLine;
    }

    Legend lookIn(const Theme& theme) const
    {
        return lookOf(m_series.name, m_series.colour,
                      m_series.style == ChartSeries::Style::ThinLine ? 1.4 : 2.4, theme);
    }

    double barPixels(const LaneView& view) const
    {
        double step = view.span.lengthSeconds() / 4;
        for (std::size_t index = 1; index < m_series.points.size(); ++index)
            step = std::min(step, std::abs(m_series.points[index].x() - m_series.points[index - 1].x()));
        return 0.75 * step / view.secondsPerPixel();
    }

    /// In short pieces, as a long line that crosses itself is slow to fill.
    void paintLine(QPainter& painter, const LaneView& view) const
    {
        constexpr qsizetype pieceLength = 64;
        QPolygonF piece;
        for (const QPointF point : m_series.points) {
            if (isKnown(point))
                piece << placeOf(view, point);
            if (!isKnown(point) || piece.size() == pieceLength) {
                painter.drawPolyline(piece);
                piece = isKnown(point) ? QPolygonF{piece.back()} : QPolygonF();
            }
        }
        painter.drawPolyline(piece);
    }

    static void paintWhisker(QPainter& painter, const LaneView& view, double x, Limits interval)
    {
        if (!std::isfinite(interval.most - interval.least))
            return;
        painter.setPen(QPen(view.theme.text, 1));
        painter.drawLine(QLineF(x, view.yOf(interval.least), x, view.yOf(interval.most)));
        for (const double end : {interval.least, interval.most})
            painter.drawLine(QLineF(x - 3, view.yOf(end), x + 3, view.yOf(end)));
    }

    ChartSeries m_series;
};

/// What lies under the series: a heat map's cells, and the guides.
class ChartGroundLayer final : public Layer {
public:
    explicit ChartGroundLayer(const Chart& chart)
        : m_cells(chart.cells), m_upright(chart.x.guides), m_level(chart.y.guides)
    {
    }

    void paint(QPainter& painter, const LaneView& view) override
    {
        for (const ChartCell& cell : m_cells) {
            const QRectF box(placeOf(view, cell.centre + QPointF(-0.5, 0.5)),
                             placeOf(view, cell.centre + QPointF(0.5, -0.5)));
            painter.fillRect(box, withAlpha(view.theme.sung, 0.05 + 0.5 * cell.shade));
            painter.setPen(QPen(view.theme.text, 1.5));
            if (cell.isOutlined)
                painter.drawRect(box.adjusted(1.5, 1.5, -1.5, -1.5));
            if (painter.fontMetrics().horizontalAdvance(cell.label) < box.width() &&
                painter.fontMetrics().ascent() < box.height())
                painter.drawText(box, Qt::AlignCenter, cell.label);
        }
        for (const ChartMark& guide : m_upright)
            painter.fillRect(QRectF(view.xOf(guide.value) - 0.5, view.rect.top(), 1, view.rect.height()),
                             view.theme.grid);
        for (const ChartMark& guide : m_level) {
            painter.fillRect(QRectF(view.rect.left(), view.yOf(guide.value) - 0.5, view.rect.width(), 1),
                             view.theme.grid);
            painter.setPen(view.theme.faintText);
            painter.drawText(QPointF(view.rect.left() + 3, view.yOf(guide.value) - 3), guide.label);
        }
    }

private:
    std::vector<ChartCell> m_cells;
    std::vector<ChartMark> m_upright;
    std::vector<ChartMark> m_level;
};

/// The names of the upright guides, over the series.
class GuideNameLayer final : public Layer {
public:
    explicit GuideNameLayer(std::vector<ChartMark> guides) : m_upright(std::move(guides)) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        const double lineHeight = painter.fontMetrics().height();
        std::vector<double> rowEnds; // labels that would collide stand one above the other
        for (const ChartMark& guide : m_upright) {
            const double x = view.xOf(guide.value);

            const double widthPixels = painter.fontMetrics().horizontalAdvance(guide.label);
            const double left = std::min(x + 3, view.rect.right() - widthPixels);
            const auto row = static_cast<std::size_t>(
                std::ranges::find_if(rowEnds, [&](double end) { return end < left; }) - rowEnds.begin());
            rowEnds.resize(std::max(rowEnds.size(), row + 1));
            rowEnds[row] = left + widthPixels + 4;
            const QRectF box(left, view.rect.bottom() - 1 - static_cast<double>(row + 1) * lineHeight,
                             widthPixels, lineHeight);
            painter.fillRect(box, withAlpha(view.theme.lane, 0.85));
            painter.setPen(view.theme.text);
            painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, guide.label);
            if (box.top() < view.rect.top() && view.crowdedLabelCount != nullptr)
                ++*view.crowdedLabelCount;
        }
    }

private:
    std::vector<ChartMark> m_upright;
};

ValueRange rangeOf(const Chart& chart, const ChartAxis& axis)
{
    if (axis.range)
        return {axis.range->least, axis.range->most};
    const bool isY = &axis == &chart.y;
    ValueRange range{HUGE_VAL, -HUGE_VAL};
    const auto hold = [&](double value) {
        if (std::isfinite(value))
            range = {std::min(range.bottom, value), std::max(range.top, value)};
    };
    for (const ChartMark& guide : axis.guides)
        hold(guide.value);
    for (const ChartSeries& series : chart.series) {
        for (const QPointF point : series.points)
            hold(isY ? point.y() : point.x());
        for (std::size_t index = 0; isY && index < series.intervals.size(); ++index) {
            hold(series.intervals[index].least);
            hold(series.intervals[index].most);
        }
        if (isY && series.style == ChartSeries::Style::Bars)
            hold(0);
    }
    if (range.size() < 0)
        return {};
    const double room = range.size() > 1e-9 ? 0.06 * range.size() : 1;
    return {range.bottom - room, range.top + room};
}

/// Every semitone if there is room, and else an even part of the octave, from C.
std::vector<Tick> noteTicksOn(ValueRange range, double leastStepCents)
{
    constexpr std::array stepsCents{100.0, 200.0, 300.0, 400.0, 600.0};
    const auto fitting = std::ranges::lower_bound(stepsCents, leastStepCents);
    const double step = fitting != stepsCents.end() ? *fitting : 1200 * std::ceil(leastStepCents / 1200);
    std::vector<Tick> ticks;
    for (auto index = static_cast<int>(std::ceil(range.bottom / step)); index * step <= range.top; ++index)
        ticks.push_back({index * step, pitchLabel(index * step)});
    return ticks;
}

std::vector<Tick> ticksOn(const ChartAxis& axis, ValueRange range, double pixels, double spacingPixels)
{
    std::vector<Tick> ticks(axis.ticks.size());
    std::ranges::transform(axis.ticks, ticks.begin(), [](const ChartMark& mark) {
        return Tick{mark.value, mark.label.simplified()};
    });
    if (!ticks.empty())
        return ticks;
    const double leastStep = range.size() * spacingPixels / std::max(pixels, 1.0);
    if (axis.isPitch)
        return noteTicksOn(range, leastStep);
    const int decimals =
        std::max(0, static_cast<int>(std::ceil(-std::log10(roundStepFor(leastStep)) - 1e-9)));
    return evenTicks({{0, 0, 1, pixels}, {}, range, {}}, spacingPixels, [&](double value) {
        return (axis.tickFormat.isEmpty() ? "%1" : axis.tickFormat).arg(numberLabel(value, decimals));
    });
}

std::shared_ptr<Lane> laneOf(const Chart& chart)
{
    constexpr qsizetype longestName = 40;
    ChartAxis x = chart.x;
    ChartAxis y = chart.y;
    auto lane = std::make_shared<Lane>(
        Lane{.key = {}, .title = y.label, .range = rangeOf(chart, chart.y), .footLabel = chart.x.label});
    for (const auto& [axis, names] : {std::pair(&x, &lane->footNames), std::pair(&y, &lane->tickNames)}) {
        for (ChartMark& tick : axis->ticks) {
            if (tick.label.size() > longestName)
                tick.label = tick.label.left(longestName - 1) + u'…';
            *names << tick.label;
        }
    }
    lane->axisLabel = [label = y.label] { return label; };
    lane->ticks = [y](const LaneView& view) { return ticksOn(y, view.range, view.rect.height(), 22); };
    if (!x.isTime)
        lane->footTicks = [x](const LaneView& view, const QFontMetrics& font) {
            return ticksOn(x, {view.span.startSeconds, view.span.endSeconds}, view.rect.width(),
                           font.horizontalAdvance("−0000 "));
        };
    lane->layers = {std::make_shared<ChartGroundLayer>(chart)};
    for (const ChartCurve& curve : chart.curves)
        lane->layers.push_back(std::make_shared<ChartCurveLayer>(curve));
    for (const ChartSeries& series : chart.series)
        lane->layers.push_back(std::make_shared<SeriesLayer>(series));
    lane->layers.push_back(std::make_shared<GuideNameLayer>(chart.x.guides));
    return lane;
}

} // namespace

ChartLane lanesOf(const Result& result)
{
    const ValueRange across = rangeOf(*result.chart, result.chart->x);
    ChartLane all{{laneOf(*result.chart)}, {across.bottom, across.top}};
    std::ranges::transform(result.lowerCharts, std::back_inserter(all.lanes), laneOf);
    for (const std::shared_ptr<Lane>& lane : all.lanes)
        lane->height = result.lowerCharts.empty() ? 0 : 100; // equal heights share the room equally
    return all;
}

} // namespace fushi
