#pragma once

#include "widgets/timeline/editor.h"

#include <QStatusBar>
#include <QTimer>

class QLabel;
class QProgressBar;

namespace fushi {

class Timeline;

/// The read-out of time, pitch and power; what the mouse would do; and the progress of background work.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    StatusLine(Editor& editor, Timeline& timeline);

protected:
    /// The menus' tips go beside the read-out, where QStatusBar would paint them over it.
    void paintEvent(QPaintEvent* /*event*/) override {}
    /// A click or a key puts the bubble away.
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    /// Shows all of a message that the line is too short for, over the foot of the window.
    void showBubbleIfCut();
    void updateReadOut();
    void updateMessage();
    void updateProgress();

    Editor& m_editor;
    QLabel* m_readOut;
    QLabel* m_message;
    QLabel* m_bubble = nullptr;
    QLabel* m_selection;
    QWidget* m_work;
    QLabel* m_workTitle;
    QProgressBar* m_progress;
    QTimer m_progressTimer;
    QTimer m_toldTimer;
    QString m_hint;
    QString m_told;
    std::optional<double> m_pointerSeconds;
    std::optional<double> m_pointerCents;
};

} // namespace fushi
