#include "widgets/controls/lazy_refresh.h"

#include <QEvent>
#include <QWidget>

namespace fushi {

LazyRefresh::LazyRefresh(QWidget& widget, std::function<void()> refresh)
    : QObject(&widget), m_widget(widget), m_refresh(std::move(refresh))
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(200));
    connect(&m_pause, &QTimer::timeout, this, &LazyRefresh::runIfDue);
    widget.installEventFilter(this);
}

void LazyRefresh::ask()
{
    m_isDue = true;
    m_pause.start();
}

bool LazyRefresh::eventFilter(QObject* /*widget*/, QEvent* event)
{
    if (event->type() == QEvent::Show)
        runIfDue();
    return false;
}

void LazyRefresh::runIfDue()
{
    if (m_widget.isVisible() && std::exchange(m_isDue, false))
        m_refresh();
}

} // namespace fushi
