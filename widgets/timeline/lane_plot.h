#pragma once

#include "widgets/timeline/legend_layout.h"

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
    /// A figure for a page, whose lanes all have room for their labels, and whose legends leave out what is
    /// hidden.
    void makePrinted() { m_isFigure = m_isPrinted = true; }
    void setOverlay(Overlay overlay) { m_overlay = std::move(overlay); }

    /// Takes up the lanes' heights, ranges and ticks; the next replot shows them.
    void arrange();
    void replotOverlay();

    const Lanes& shownLanes() const { return m_lanes; }
    LaneView viewOf(const Lane& lane) const;
    LaneView viewOfAll() const;

    std::optional<LegendEntry> legendAt(const Lane& lane, QPointF position) const;
    /// As it was last arranged: more than its height if its labels need that.
    int leastHeight() const { return m_leastHeight; }
    /// Of all that it has painted.
    int crowdedLabelCount() const { return m_crowdedLabelCount; }

    /// For a device that cannot clip, on which the lanes' insides are painted one by one, and then all else.
    void paintInside(QPainter& painter, const Lane& lane);
    void leaveInsidesOut();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    std::vector<LegendEntry> legendEntriesOf(const Lane& lane) const;
    QPointF legendCornerOf(const Lane& lane) const;
    int rightMargin() const;
    /// In two lines if it is long.
    QString axisLabelOf(const Lane& lane) const;
    QSize titleSizeOf(const Lane& lane, int widthPixels) const;
    int leastHeightOf(const Lane& lane) const;
    std::vector<int> heightsIn(double roomPixels) const;
    void paintMarginTitles(QPainter& painter) const;
    /// In a figure the legend stands above its lane, where it hides nothing.
    int legendRoomOf(const Lane& lane) const;
    bool hasAxes() const { return std::ranges::all_of(m_lanes, &Lane::hasAxes); }
    int widestTickPixels() const;
    /// The height of the foot's names if they must stand upright, and else 0.
    int uprightFootPixels(int widthPixels) const;
    void styleAxes();

    Lanes m_lanes;
    std::vector<QCPAxisRect*> m_rects; ///< one for each lane
    Theme m_theme;
    TimeSpan m_span{0, 1};
    Grip m_hot;
    bool m_isFigure = false;
    bool m_isPrinted = false;
    bool m_paintsInsides = true;
    int m_leftMargin = 0;
    int m_leastHeight = 0;
    int m_crowdedLabelCount = 0;
    Overlay m_overlay;
};

} // namespace fushi
