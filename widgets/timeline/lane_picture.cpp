#include "widgets/timeline/lane_picture.h"

#include "widgets/timeline/lane_plot.h"

namespace fushi {

LanePicture::LanePicture(QWidget* parent) : QWidget(parent), m_plot(new LanePlot(this))
{
    m_plot->makeFigure();
    m_plot->setFocusPolicy(Qt::NoFocus);
    setMinimumSize(200, 110);
}

void LanePicture::setLanes(const Lanes& lanes, TimeSpan span)
{
    m_plot->setSpan(span);
    m_plot->setLanes(lanes);
    m_plot->replot();
}

const Lanes& LanePicture::lanes() const
{
    return m_plot->shownLanes();
}

void LanePicture::resizeEvent(QResizeEvent* /*event*/)
{
    m_plot->setGeometry(rect());
}

void LanePicture::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        m_plot->setTheme(Theme::of(palette()));
        m_plot->replot();
    }
}

} // namespace fushi
