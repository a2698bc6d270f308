#pragma once

#include <QTimer>

#include <functional>

class QWidget;

namespace fushi {

/// Runs a widget's costly refresh only while it is on show, and only once edits have paused.
class LazyRefresh : public QObject {
public:
    LazyRefresh(QWidget& widget, std::function<void()> refresh);

    void ask();
    bool eventFilter(QObject* widget, QEvent* event) override;

private:
    void runIfDue();

    QWidget& m_widget;
    std::function<void()> m_refresh;
    QTimer m_pause;
    bool m_isDue = true;
};

} // namespace fushi
