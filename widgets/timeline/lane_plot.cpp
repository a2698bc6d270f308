#include "widgets/timeline/lane_plot.h"

#include "widgets/timeline/axis_ticks.h"

#include <numeric>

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
        painter.setFont(font());
        for (const std::shared_ptr<Lane>& lane : m_lanes) {
            if (m_paintsInsides)
                paintInside(painter, *lane);
            for (const LegendEntry& entry : legendEntriesOf(*lane))
                paintLegendEntry(painter, entry, legendCornerOf(*lane), m_theme, m_isFigure);
        }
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

std::vector<LegendEntry> LanePlot::legendEntriesOf(const Lane& lane) const
{
    return legendOf(lane, m_theme, fontMetrics(), viewport().width() - m_leftMargin - rightMargin(),
                    !m_isPrinted);
}

int LanePlot::legendRoomOf(const Lane& lane) const
{
    const std::vector<LegendEntry> entries = m_isFigure ? legendEntriesOf(lane) : std::vector<LegendEntry>();
    return entries.empty() ? 0 : static_cast<int>(entries.back().box.bottom());
}

QPointF LanePlot::legendCornerOf(const Lane& lane) const
{
    return viewOf(lane).rect.topLeft() + QPointF(1, m_isFigure ? -1 - legendRoomOf(lane) : 1);
}

std::optional<LegendEntry> LanePlot::legendAt(const Lane& lane, QPointF position) const
{
    for (const LegendEntry& entry : legendEntriesOf(lane)) {
        if (entry.box.contains(position - legendCornerOf(lane)))
            return entry;
    }
    return std::nullopt;
}

int LanePlot::rightMargin() const
{
    // The last tick's label is centred on the lane's end.
    return m_isFigure && hasAxes() ? fontMetrics().horizontalAdvance("0:00") / 2 + 6 : rightMarginPixels;
}

QString LanePlot::axisLabelOf(const Lane& lane) const
{
    constexpr int longestPixels = 110;
    QString label = m_isFigure && lane.axisLabel ? lane.axisLabel() : QString();
    if (fontMetrics().horizontalAdvance(label) <= longestPixels)
        return label;
    const qsizetype after = label.indexOf(u' ', label.size() / 2 - 2);
    const qsizetype space = after >= 0 ? after : label.lastIndexOf(u' ');
    return space >= 0 ? label.replace(space, 1, u'\n') : label.insert(label.size() / 2, u'\n');
}

QSize LanePlot::titleSizeOf(const Lane& lane, int widthPixels) const
{
    return fontMetrics()
        .boundingRect({0, 0, widthPixels, 0}, Qt::TextWordWrap, lane.title.simplified())
        .size();
}

int LanePlot::leastHeightOf(const Lane& lane) const
{
    const int line = fontMetrics().height();
    if (!m_isPrinted || !hasAxes())
        return 1;
    if (!lane.ticks)
        return std::max(line * 3 / 2, titleSizeOf(lane, m_leftMargin - 6).height());
    return std::max({(lane.height == 0 ? 6 : 3) * line, fontMetrics().size(0, axisLabelOf(lane)).width(),
                     static_cast<int>(lane.tickNames.size()) * line});
}

int LanePlot::widestTickPixels() const
{
    const bool isChart = !m_lanes.empty() && m_lanes.back()->footTicks;
    int pixels = fontMetrics().horizontalAdvance(isChart ? "−0000" : "−0000 c");
    const int widestTitlePixels = pixels * 5 / 4; // a longer one is elided, or in a figure wrapped
    for (const std::shared_ptr<Lane>& lane : m_lanes) {
        if (!lane->ticks && !isChart)
            pixels = std::max(pixels,
                              std::min(fontMetrics().horizontalAdvance(lane->title) - 6, widestTitlePixels));
        if (!lane->ticks && !isChart && m_isFigure)
            pixels =
                std::max(pixels, titleSizeOf(*lane, widestTitlePixels).width() - fontMetrics().height() - 8);
        if (m_isFigure && lane->ticks) {
            for (const Tick& tick : lane->ticks({{0, 0, 1, 400}, m_span, lane->range, m_theme}))
                pixels = std::max(pixels, fontMetrics().horizontalAdvance(tick.label));
        }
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

std::vector<int> LanePlot::heightsIn(double roomPixels) const
{
    // However many lanes there are, the one that takes the rest keeps a fair share.
    constexpr double mostFixedShare = 0.62;
    double fixedPixels = 1;
    for (const std::shared_ptr<Lane>& lane : m_lanes)
        fixedPixels += lane->height;
    const bool hasStretchingLane =
        std::ranges::any_of(m_lanes, [](const auto& lane) { return lane->height == 0; });
    double scale = hasStretchingLane ? std::min(1.0, mostFixedShare * roomPixels / fixedPixels)
                                     : roomPixels / fixedPixels;
    std::vector<int> heights(m_lanes.size());
    // What a lane needs for its labels, it takes from the others.
    for (bool fits = false; !fits && scale > 0.01; scale *= 0.95) {
        std::ranges::transform(m_lanes, heights.begin(), [&](const auto& lane) {
            return std::max(static_cast<int>(scale * lane->height), leastHeightOf(*lane));
        });
        fits = std::reduce(heights.begin(), heights.end()) <= roomPixels;
    }
    return heights;
}

void LanePlot::arrange()
{
    const int line = fontMetrics().height();
    int labelLines = m_isFigure ? 1 : 0;
    for (const std::shared_ptr<Lane>& lane : m_lanes)
        labelLines = axisLabelOf(*lane).contains(u'\n') ? 2 : labelLines;
    m_leftMargin = hasAxes() ? widestTickPixels() + 14 + labelLines * (line + 2) : 2;
    const int uprightPixels = uprightFootPixels(viewport().width() - m_leftMargin - rightMargin());
    const int bottomMargin = hasAxes() ? std::max(line, uprightPixels) + 8 + (m_isFigure ? line + 2 : 0) : 2;
    const int laneCount = static_cast<int>(m_lanes.size());
    int marginPixels = bottomMargin + laneGapPixels * laneCount;
    for (const std::shared_ptr<Lane>& lane : m_lanes)
        marginPixels += legendRoomOf(*lane);
    const std::vector<int> heights = heightsIn(std::max(viewport().height() - marginPixels, laneCount));
    m_leastHeight = marginPixels + std::reduce(heights.begin(), heights.end());

    for (int row = 0; row < laneCount; ++row) {
        m_rects[row]->setMargins({m_leftMargin,
                                  std::max(row == 0 ? laneGapPixels : 0, legendRoomOf(*m_lanes[row])),
                                  rightMargin(), row + 1 == laneCount ? bottomMargin : 0});
        m_rects[row]->setMinimumSize(1, std::max(heights[row], 1));
        m_rects[row]->setMaximumSize(QWIDGETSIZE_MAX,
                                     m_lanes[row]->height > 0 ? std::max(heights[row], 1) : QWIDGETSIZE_MAX);
    }
    plotLayout()->update(QCPLayoutElement::upLayout);
    for (int row = 0; row < laneCount; ++row) {
        const Lane& lane = *m_lanes[row];
        setTicks(*m_rects[row]->axis(QCPAxis::atLeft), valueTicks(lane, viewOf(lane), line));
        m_rects[row]->axis(QCPAxis::atLeft)->setLabel(axisLabelOf(lane));
        m_rects[row]->axis(QCPAxis::atLeft)->setRange(lane.range.bottom, lane.range.top);
        m_rects[row]->axis(QCPAxis::atBottom)->setRange(m_span.startSeconds, m_span.endSeconds);
    }
    if (m_rects.empty() || !hasAxes())
        return;
    QCPAxis& foot = *m_rects.back()->axis(QCPAxis::atBottom);
    const Lane& last = *m_lanes.back();
    setTicks(foot, last.footTicks ? footTicks(last, viewOf(last), fontMetrics())
                                  : timeTicks(viewOf(last), fontMetrics()));
    foot.setTickLabelRotation(uprightPixels > 0 ? -90 : 0);
    if (m_isFigure)
        foot.setLabel(last.footTicks ? last.footLabel : QCoreApplication::translate("LanePlot", "Time"));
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

void LanePlot::leaveInsidesOut()
{
    m_paintsInsides = false;
    setBackground(Qt::NoBrush);
}

LaneView LanePlot::viewOf(const Lane& lane) const
{
    const auto row = std::ranges::find(m_lanes, &lane, &std::shared_ptr<Lane>::get) - m_lanes.begin();
    const QRect rect = row < std::ssize(m_rects) ? m_rects[row]->rect() : QRect();
    // QCustomPlot counts its values up from QRect::bottom(), which lies a pixel above the rectangle's edge.
    return {QRectF(rect.topLeft() - QPoint(0, 1), rect.size().expandedTo({1, 1})),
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

void LanePlot::paintInside(QPainter& painter, const Lane& lane)
{
    LaneView view = viewOf(lane);
    view.crowdedLabelCount = &m_crowdedLabelCount;
    painter.save();
    painter.setClipRect(view.rect.toRect());
    painter.setFont(font());
    painter.fillRect(view.rect, m_theme.lane);
    for (const std::shared_ptr<Layer>& laneLayer : lane.layers) {
        if (laneLayer->isHidden)
            continue;
        painter.save();
        laneLayer->paint(painter, view);
        painter.restore();
    }
    if (const QString hint = lane.emptyHint && !m_isFigure ? lane.emptyHint() : QString(); !hint.isEmpty()) {
        painter.setPen(m_theme.faintText);
        painter.drawText(view.rect.adjusted(8, 0, -8, 0), Qt::AlignCenter | Qt::TextWordWrap, hint);
    }

    painter.restore();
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
        painter.drawText(margin.adjusted(0, 0, -3, 0),
                         static_cast<int>(Qt::AlignRight | Qt::AlignVCenter) |
                             (m_isFigure ? Qt::TextWordWrap : 0),
                         m_isFigure ? lane->title.simplified()
                                    : fontMetrics().elidedText(lane->title.simplified(), Qt::ElideRight,
                                                               static_cast<int>(margin.width()) - 3));
    }
}

} // namespace fushi
