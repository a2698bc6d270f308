#include "widgets/timeline/lane_picture.h"

#include "widgets/timeline/lane_plot.h"

namespace fushi {

LanePicture::LanePicture(QWidget* parent) : QWidget(parent), m_plot(new LanePlot(this))
{
    m_plot->makeFigure();
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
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

void LanePicture::mousePressEvent(QMouseEvent* event)
{
    for (const std::shared_ptr<Lane>& lane : lanes()) {
        if (const std::optional<LegendEntry> entry = m_plot->legendAt(*lane, event->position())) {
            entry->layer->isHidden = !entry->layer->isHidden;
            m_plot->replot();
            return;
        }
    }
    if (onClick)
        onClick();
}

void LanePicture::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        m_plot->setTheme(Theme::of(palette()));
        m_plot->replot();
    }
}

} // namespace fushi
