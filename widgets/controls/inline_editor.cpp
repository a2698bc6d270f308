#include "widgets/controls/inline_editor.h"

#include "widgets/controls/typing_guard.h"

#include <QGuiApplication>
#include <QKeyEvent>

namespace fushi {

InlineEditor::InlineEditor(QWidget* parent) : QLineEdit(parent)
{
    setProperty(keepsFocusOnEnter, true); // Enter is handled here
    hide();
    connect(this, &QLineEdit::textEdited, this, [this](const QString& edited) {
        if (m_target.write)
            m_target.write(edited);
    });
}

void InlineEditor::open(Target target)
{
    m_target = std::move(target);
    const int width = std::clamp(static_cast<int>(m_target.rect.width()), 110, 400);
    const int left =
        std::max(0, std::min(static_cast<int>(m_target.rect.left()), parentWidget()->width() - width));
    setGeometry(left, static_cast<int>(m_target.rect.center().y()) - sizeHint().height() / 2, width,
                sizeHint().height());
    setText(m_target.text);
    selectAll();
    show();
    raise();
}

void InlineEditor::finish()
{
    if (hasFocus())
        parentWidget()->setFocus();
    m_target = {};
    hide();
}

bool InlineEditor::event(QEvent* event)
{
    // Keys that an input method uses, such as the Enter that confirms a conversion, never get here.
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    const bool steps = key == Qt::Key_Tab || key == Qt::Key_Backtab;
    if (!steps && key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Escape)
        return QLineEdit::event(event);

    QGuiApplication::inputMethod()->commit();
    const Target target = m_target;
    if (key == Qt::Key_Escape && target.write)
        target.write(target.text);
    finish();
    if (steps && target.step)
        target.step(key == Qt::Key_Tab ? 1 : -1);
    return true;
}

void InlineEditor::focusOutEvent(QFocusEvent* event)
{
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        finish();
}

} // namespace fushi
