#include "widgets/controls/typing_guard.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTimer>

namespace fushi {
namespace {

/// A cell's editor goes by its table.
bool keepsFocus(const QObject* field)
{
    return field != nullptr && (field->property(keepsFocusOnEnter).toBool() || keepsFocus(field->parent()));
}

} // namespace

TypingGuard::TypingGuard(QWidget& home) : QObject(&home), m_home(home)
{
    QApplication::instance()->installEventFilter(this);
}

bool TypingGuard::eventFilter(QObject* receiver, QEvent* event)
{
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    // A list that drops down leaves the focus where it was, and its arrows and Enter would fire there too.
    if (event->type() == QEvent::ShortcutOverride && QApplication::activePopupWidget() != nullptr) {
        event->accept();
        return false; // the list itself acts on this event
    }
    if (qobject_cast<QLineEdit*>(receiver) == nullptr &&
        qobject_cast<QAbstractSpinBox*>(receiver) == nullptr && !receiver->property(takesTyping).toBool())
        return false;
    auto* const field = static_cast<QWidget*>(receiver);
    const auto& press = *static_cast<QKeyEvent*>(event);
    if (event->type() == QEvent::KeyPress) {
        const bool isEnter = press.key() == Qt::Key_Return || press.key() == Qt::Key_Enter;
        const bool endsTyping = press.key() == Qt::Key_Escape || (isEnter && !keepsFocus(field));
        if (endsTyping && field->window() == m_home.window() && !field->property("keepsFocus").toBool())
            QTimer::singleShot(0, &m_home, [this] { m_home.setFocus(); });
        return false;
    }
    const bool isCommand = press.modifiers().testFlag(Qt::ControlModifier) && press.key() >= Qt::Key_A &&
                           press.key() <= Qt::Key_Z;
    if (isCommand)
        return false;
    event->accept();
    return true;
}

} // namespace fushi
