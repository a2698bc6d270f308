#pragma once

#include "widgets/timeline/lane.h"

#include <QWidget>

namespace fushi {

class LanePlot;

/// Lanes that are only looked at, as they will be in a figure.
class LanePicture : public QWidget {
public:
    explicit LanePicture(QWidget* parent = nullptr);

    void setLanes(const Lanes& lanes, TimeSpan span);
    const Lanes& lanes() const;

    /// For a click anywhere but on a legend, which hides its curve.
    std::function<void()> onClick;

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    LanePlot* m_plot;
};

} // namespace fushi
