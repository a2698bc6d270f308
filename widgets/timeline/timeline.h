#pragma once

#include "widgets/timeline/lane.h"

#include <QWidget>

namespace fushi {

class LanePlot;

/// The lanes of the take on show, under one cursor, selection and playhead. It hands the mouse to the lanes'
/// tools, and selects time where none wants it.
class Timeline : public QWidget {
    Q_OBJECT

public:
    explicit Timeline(Editor& editor, QWidget* parent = nullptr);

    const Lanes& lanes() const { return m_lanes; }
    /// There must be a lane with that key.
    Lane& lane(const QString& key) const;
    void addLane(std::shared_ptr<Lane> lane);
    void removeLane(const QString& key);
    void showLane(Lane& lane, bool isShown);
    LaneView viewOf(const Lane& lane) const;

    /// Gives each lane the range that suits the take, forgetting the user's zoom.
    void fitRanges();
    void zoomRange(Lane& lane, double factor, double aroundValue);

    /// Repaints soon, once however often it is asked.
    void refresh();
    /// Repaints now if a refresh is due.
    void flush();
    /// Whether the picture is still to change without the user doing anything.
    bool isFillingIn() const;

Q_SIGNALS:
    /// What a click or drag would do under the pointer.
    void hinted(const QString& hint);
    /// The pointer's time, and its pitch where it has one; nothing when it has left.
    void pointed(std::optional<double> seconds, std::optional<double> cents);
    void lanesChanged();

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Press {
        std::shared_ptr<Lane> lane;
        Handle handle;
        Pointer from;
        Shared<Take> take; ///< what the handle was made for
        Handle::Move move; ///< set once the press has become a drag
    };

    std::shared_ptr<Lane> laneAt(QPointF position) const;
    Pointer pointerAt(const Lane& lane, QPointF position, Qt::KeyboardModifiers modifiers) const;
    Handle handleAt(const std::shared_ptr<Lane>& lane, const Pointer& pointer);
    Handle resizingHandle(const std::shared_ptr<Lane>& upper, const std::shared_ptr<Lane>& lower);
    void hover(QPointF position, Qt::KeyboardModifiers modifiers);
    void setHot(Grip grip);
    void setRange(Lane& lane, ValueRange range);
    void followTake();
    void followPlayhead();
    void paintOverlay(QPainter& painter, const LaneView& view) const;

    Editor& m_editor;
    Lanes m_lanes;
    LanePlot* m_plot;
    std::shared_ptr<Press> m_press;
    Grip m_hot;
    std::optional<double> m_pointerX;
    bool m_wasPlayheadInView = true;
    bool m_isRefreshDue = false;
};

} // namespace fushi
