#pragma once

#include <QLineEdit>

#include <functional>

namespace fushi {

/// A text field laid over an item of a lane. It hides when it is done or loses the focus.
class InlineEditor : public QLineEdit {
    Q_OBJECT

public:
    struct Target {
        QRectF rect;
        QString text;
        /// Called as the text changes, and with the first text if the user takes it all back.
        std::function<void(const QString&)> write;
        /// Called for Tab (1) and Shift+Tab (−1), to go on to a neighbour.
        std::function<void(int direction)> step;
    };

    explicit InlineEditor(QWidget* parent);

    /// It leaves the focus where it is.
    void open(Target target);
    void finish();

protected:
    bool event(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    Target m_target;
};

} // namespace fushi
