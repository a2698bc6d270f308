#include "widgets/timeline/lane_picture.h"

#include "widgets/timeline/lane_plot.h"

#include <QVBoxLayout>

namespace fushi {

LanePicture::LanePicture(QWidget* parent) : QWidget(parent), m_plot(new LanePlot)
{
    m_plot->makeFigure();
    m_plot->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_plot);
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

void LanePicture::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        m_plot->setTheme(Theme::of(palette()));
        m_plot->replot();
    }
}

} // namespace fushi
