#pragma once

#include "widgets/timeline/lane.h"

#include <qcustomplot.h>

namespace fushi {

/// Lays lanes out over one time axis and paints them. It knows nothing of the mouse.
class LanePlot : public QCustomPlot {
public:
    /// Paints over all lanes, on a buffer of its own, so that it can change without them.
    using Overlay = std::function<void(QPainter&, const LaneView& allLanes)>;

    explicit LanePlot(QWidget* parent = nullptr);

    void setLanes(const Lanes& lanes);
    void setTheme(const Theme& theme);
    void setSpan(TimeSpan span) { m_span = span; }
    void setHot(Grip grip) { m_hot = grip; }
    /// Labels the axes and leaves out what only helps with editing.
    void makeFigure() { m_isFigure = true; }
    void setOverlay(Overlay overlay) { m_overlay = std::move(overlay); }

    /// Takes up the lanes' heights, ranges and ticks; the next replot shows them.
    void arrange();
    void replotOverlay();

    const Lanes& shownLanes() const { return m_lanes; }
    LaneView viewOf(const Lane& lane) const;
    LaneView viewOfAll() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void paintLane(QPainter& painter, const Lane& lane) const;
    void paintLegend(QPainter& painter, const Lane& lane) const;
    void paintMarginTitles(QPainter& painter) const;
    /// In a figure the legend stands above its lane, where it hides nothing.
    int legendRoomOf(const Lane& lane) const;
    bool hasAxes() const { return std::ranges::all_of(m_lanes, &Lane::hasAxes); }
    int widestTickPixels() const;
    /// The height of the foot's names if they must stand upright, and else 0.
    int uprightFootPixels(int widthPixels) const;
    void styleAxes();
    void setTimeTicks(QCPAxis& axis) const;

    Lanes m_lanes;
    std::vector<QCPAxisRect*> m_rects; ///< one for each lane
    Theme m_theme;
    TimeSpan m_span{0, 1};
    Grip m_hot;
    bool m_isFigure = false;
    Overlay m_overlay;
};

} // namespace fushi
