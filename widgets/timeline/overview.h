#pragma once

#include "widgets/timeline/layer.h"

#include <QPixmap>
#include <QWidget>

namespace fushi {

/// The whole take in a strip, with the visible part marked. It is also the timeline's scroll bar.
class Overview : public QWidget {
    Q_OBJECT

public:
    explicit Overview(Editor& editor, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    enum class Grab { Middle, Start, End };

    LaneView wholeView() const;
    Grab grabAt(double x) const;
    void paintTrack();

    Editor& m_editor;
    QPixmap m_trackPicture;
    std::pair<int, TimeSpan> m_pictured{-1, {}}; ///< the track's revision and the extent
    Grab m_grab = Grab::Middle;
    double m_grabOffsetSeconds = 0;
};

} // namespace fushi
