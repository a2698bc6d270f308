#include "widgets/timeline/lane_plot.h"

#include "core/reports/labels.h"
#include "widgets/timeline/curve_painter.h"

namespace fushi {
namespace {

constexpr int laneGapPixels = 5;
constexpr int rightMarginPixels = 8;

/// Lets a function paint on one of the plot's layers.
class Painting final : public QCPLayerable {
public:
    Painting(QCustomPlot* plot, const QString& layerName, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layerName), m_paint(std::move(paint))
    {
    }

private:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override { m_paint(*painter); }

    std::function<void(QPainter&)> m_paint;
};

void setTicks(QCPAxis& axis, const std::vector<Tick>& ticks)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : ticks)
        ticker->addTick(tick.value, tick.label);
    axis.setTicker(ticker);
}

} // namespace

LanePlot::LanePlot(QWidget* parent) : QCustomPlot(parent), m_theme(Theme::of(palette()))
{
    plotLayout()->clear();
    plotLayout()->setRowSpacing(laneGapPixels);
    new Painting(this, "main", [this](QPainter& painter) {
        for (const std::shared_ptr<Lane>& lane : m_lanes)
            paintLane(painter, *lane);
        paintMarginTitles(painter);
    });
    new Painting(this, "overlay", [this](QPainter& painter) {
        if (m_overlay && !m_lanes.empty())
            m_overlay(painter, viewOfAll());
    });
}

void LanePlot::setLanes(const Lanes& lanes)
{
    m_lanes.clear();
    std::ranges::copy_if(lanes, std::back_inserter(m_lanes), &Lane::isOnShow);
    plotLayout()->clear();
    m_rects.clear();
    for (int row = 0; row < std::ssize(m_lanes); ++row) {
        auto* rect = new QCPAxisRect(this);
        rect->setAutoMargins(QCP::msNone);
        plotLayout()->addElement(row, 0, rect);
        m_rects.push_back(rect);
    }
    styleAxes();
    arrange();
}

void LanePlot::setTheme(const Theme& theme)
{
    m_theme = theme;
    styleAxes();
}

void LanePlot::styleAxes()
{
    setBackground(m_theme.margin);
    for (QCPAxisRect* rect : m_rects) {
        for (QCPAxis* axis : rect->axes()) {
            axis->setVisible(true);
            axis->setLayer("axes");
            axis->grid()->setVisible(false);
            axis->setBasePen(QPen(m_theme.grid, m_isFigure ? 0.6 : 0));
            axis->setTickPen(QPen(m_theme.faintText, m_isFigure ? 0.6 : 0));
            axis->setTickLength(0, 3);
            axis->setSubTicks(false);
            axis->setTickLabelColor(m_theme.text);
            axis->setTickLabelFont(font());
            axis->setTickLabelPadding(3);
            axis->setLabelFont(font());
            axis->setLabelColor(m_theme.text);
            axis->setLabelPadding(2);
            const bool hasTicks = axis->axisType() == QCPAxis::atLeft ||
                                  (axis->axisType() == QCPAxis::atBottom && rect == m_rects.back());
            axis->setTicks(hasTicks && hasAxes());
            axis->setTickLabels(hasTicks && hasAxes());
        }
    }
}

int LanePlot::legendRoomOf(const Lane& lane) const
{
    const bool hasLegend = std::ranges::any_of(
        lane.layers, [&](const auto& laneLayer) { return laneLayer->legend(m_theme).has_value(); });
    return m_isFigure && hasLegend ? fontMetrics().height() + 2 : 0;
}

int LanePlot::widestTickPixels() const
{
    const bool isChart = !m_lanes.empty() && m_lanes.back()->footTicks;
    int pixels = fontMetrics().horizontalAdvance(isChart ? "−0000" : "−0000 c");
    const int widestTitlePixels = pixels * 5 / 4; // a longer one is elided
    for (const std::shared_ptr<Lane>& lane : m_lanes) {
        if (!lane->ticks && !isChart)
            pixels = std::max(pixels,
                              std::min(fontMetrics().horizontalAdvance(lane->title) - 6, widestTitlePixels));
        for (const QString& name : lane->tickNames)
            pixels = std::max(pixels, fontMetrics().horizontalAdvance(name));
    }
    return pixels;
}

int LanePlot::uprightFootPixels(int widthPixels) const
{
    const QStringList names = m_lanes.empty() ? QStringList() : m_lanes.back()->footNames;
    int widest = 0;
    for (const QString& name : names)
        widest = std::max(widest, fontMetrics().horizontalAdvance(name));
    return (widest + 4) * names.size() > widthPixels ? widest : 0;
}

void LanePlot::arrange()
{
    const int labelPixels = m_isFigure ? fontMetrics().height() + 2 : 0;
    const int leftMargin = hasAxes() ? widestTickPixels() + 14 + labelPixels : 2;
    const int uprightPixels = uprightFootPixels(viewport().width() - leftMargin - rightMarginPixels);
    const int bottomMargin =
        hasAxes() ? std::max(fontMetrics().height(), uprightPixels) + 8 + labelPixels : 2;
    const int laneCount = static_cast<int>(m_lanes.size());
    // However many lanes there are, the one that takes the rest keeps a fair share.
    constexpr double mostFixedShare = 0.55;
    double fixedPixels = 0;
    int legendPixels = 0;
    for (const std::shared_ptr<Lane>& lane : m_lanes) {
        fixedPixels += lane->height;
        legendPixels += legendRoomOf(*lane);
    }
    const bool hasStretchingLane =
        std::ranges::any_of(m_lanes, [](const auto& lane) { return lane->height == 0; });
    const double roomPixels =
        std::max(viewport().height() - bottomMargin - legendPixels - laneGapPixels * laneCount, laneCount);
    const double scale = hasStretchingLane
                             ? std::min(1.0, mostFixedShare * roomPixels / std::max(fixedPixels, 1.0))
                             : roomPixels / std::max(fixedPixels, 1.0);

    for (int row = 0; row < laneCount; ++row) {
        m_rects[row]->setMargins({leftMargin,
                                  std::max(row == 0 ? laneGapPixels : 0, legendRoomOf(*m_lanes[row])),
                                  rightMarginPixels, row + 1 == laneCount ? bottomMargin : 0});
        const int height = static_cast<int>(scale * m_lanes[row]->height);
        m_rects[row]->setMinimumSize(1, std::max(height, 1));
        m_rects[row]->setMaximumSize(QWIDGETSIZE_MAX,
                                     m_lanes[row]->height > 0 ? std::max(height, 1) : QWIDGETSIZE_MAX);
    }
    plotLayout()->update(QCPLayoutElement::upLayout);

    for (int row = 0; row < laneCount; ++row) {
        const Lane& lane = *m_lanes[row];
        const LaneView view = viewOf(lane);
        std::vector<Tick> ticks = lane.ticks ? lane.ticks(view) : std::vector<Tick>();
        // A label at the very edge would run into the next lane's.
        const double edge = 0.3 * fontMetrics().height();
        std::erase_if(ticks, [&](const Tick& tick) {
            return view.yOf(tick.value) < view.rect.top() + edge ||
                   view.yOf(tick.value) > view.rect.bottom() - edge;
        });
        setTicks(*m_rects[row]->axis(QCPAxis::atLeft), ticks);
        if (m_isFigure && lane.axisLabel)
            m_rects[row]->axis(QCPAxis::atLeft)->setLabel(lane.axisLabel());
        m_rects[row]->axis(QCPAxis::atLeft)->setRange(lane.range.bottom, lane.range.top);
        m_rects[row]->axis(QCPAxis::atBottom)->setRange(m_span.startSeconds, m_span.endSeconds);
    }
    if (m_rects.empty() || !hasAxes())
        return;
    QCPAxis& foot = *m_rects.back()->axis(QCPAxis::atBottom);
    if (const Lane& last = *m_lanes.back(); last.footTicks) {
        setTicks(foot, last.footTicks(viewOf(last), fontMetrics()));
        foot.setLabel(last.footLabel);
        foot.setTickLabelRotation(uprightPixels > 0 ? -90 : 0);
    } else {
        setTimeTicks(foot);
    }
}

void LanePlot::setTimeTicks(QCPAxis& axis) const
{
    const LaneView view = viewOfAll();
    const double leastStepSeconds = view.secondsPerPixel() * fontMetrics().horizontalAdvance("00:00.000 s ");
    double stepSeconds = roundStepFor(leastStepSeconds);
    if (stepSeconds > 10)
        stepSeconds = leastStepSeconds <= 30 ? 30 : 60 * roundStepFor(std::max(leastStepSeconds / 60, 1.0));
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(stepSeconds) - 1e-9)));
    std::vector<Tick> ticks;
    for (auto index = std::lround(std::ceil(m_span.startSeconds / stepSeconds));
         static_cast<double>(index) * stepSeconds <= m_span.endSeconds; ++index) {
        const double seconds = static_cast<double>(index) * stepSeconds;
        const QString label =
            seconds < 60 ? QCoreApplication::translate("LanePlot", "%1 s").arg(timeLabel(seconds, decimals))
                         : timeLabel(seconds, decimals);
        ticks.push_back({seconds, label});
    }
    setTicks(axis, ticks);
    if (m_isFigure)
        axis.setLabel(QCoreApplication::translate("LanePlot", "Time"));
}

void LanePlot::resizeEvent(QResizeEvent* event)
{
    setViewport(rect());
    arrange();
    QCustomPlot::resizeEvent(event);
}

void LanePlot::replotOverlay()
{
    layer("overlay")->replot();
}

LaneView LanePlot::viewOf(const Lane& lane) const
{
    const auto row = std::ranges::find(m_lanes, &lane, &std::shared_ptr<Lane>::get) - m_lanes.begin();
    const QRect rect = row < std::ssize(m_rects) ? m_rects[row]->rect() : QRect();
    return {QRectF(rect.topLeft(), rect.size().expandedTo({1, 1})),
            m_span,
            lane.range,
            m_theme,
            m_hot,
            m_isFigure};
}

LaneView LanePlot::viewOfAll() const
{
    const QRectF rect = m_lanes.empty() ? QRectF(0, 0, 1, 1)
                                        : viewOf(*m_lanes.front()).rect.united(viewOf(*m_lanes.back()).rect);
    return {rect, m_span, {}, m_theme, m_hot};
}

void LanePlot::paintLane(QPainter& painter, const Lane& lane) const
{
    const LaneView view = viewOf(lane);
    painter.save();
    painter.setClipRect(view.rect.toRect());
    painter.setFont(font());
    painter.fillRect(view.rect, m_theme.lane);
    for (const std::shared_ptr<Layer>& laneLayer : lane.layers) {
        painter.save();
        laneLayer->paint(painter, view);
        painter.restore();
    }
    if (const QString hint = lane.emptyHint && !m_isFigure ? lane.emptyHint() : QString(); !hint.isEmpty()) {
        painter.setPen(m_theme.faintText);
        painter.drawText(view.rect.adjusted(8, 0, -8, 0), Qt::AlignCenter | Qt::TextWordWrap, hint);
    }
    painter.setClipping(false);
    paintLegend(painter, lane);
    painter.restore();
}

void LanePlot::paintLegend(QPainter& painter, const Lane& lane) const
{
    constexpr double swatchPixels = 18;
    constexpr double paddingPixels = 5;
    const QRectF laneRect = viewOf(lane).rect;
    QRectF box(laneRect.left() + 1, laneRect.top() + (m_isFigure ? -1 - legendRoomOf(lane) : 1), 0,
               fontMetrics().height() + 2);
    for (const std::shared_ptr<Layer>& laneLayer : lane.layers) {
        const std::optional<Layer::Legend> entry = laneLayer->legend(m_theme);
        if (!entry)
            continue;
        box = {box.right(), box.top(),
               swatchPixels + 3 * paddingPixels + fontMetrics().horizontalAdvance(entry->name), box.height()};
        if (box.right() > laneRect.right())
            return;
        painter.fillRect(box, withAlpha(m_theme.lane, 0.85));
        painter.setPen(QPen(entry->colour,
                            m_isFigure ? figureLineShare * entry->widthPixels : std::ceil(entry->widthPixels),
                            entry->line, Qt::FlatCap));
        painter.drawLine(QLineF(0, 0, swatchPixels, 0)
                             .translated(box.left() + paddingPixels, std::round(box.center().y())));
        painter.setPen(m_theme.text);
        painter.drawText(box.adjusted(swatchPixels + 2 * paddingPixels, 0, paddingPixels, 0),
                         Qt::AlignVCenter, entry->name);
    }
}

void LanePlot::paintMarginTitles(QPainter& painter) const
{
    const bool hasChoice = std::ranges::count_if(m_lanes, [](const auto& lane) {
                               return static_cast<bool>(lane->isActive);
                           }) > 1;
    painter.setFont(font());
    for (const std::shared_ptr<Lane>& lane : m_lanes) {
        if (lane->ticks)
            continue;
        const QRectF laneRect = viewOf(*lane).rect;
        const QRectF margin(2, laneRect.top(), laneRect.left() - 3, laneRect.height());
        if (hasChoice && !m_isFigure && lane->isActive && lane->isActive())
            painter.fillRect(margin, withAlpha(m_theme.selection, 0.3));
        painter.setPen(m_theme.text);
        painter.drawText(margin.adjusted(0, 0, -3, 0), Qt::AlignRight | Qt::AlignVCenter,
                         fontMetrics().elidedText(lane->title.simplified(), Qt::ElideRight,
                                                  static_cast<int>(margin.width()) - 3));
    }
}

} // namespace fushi
