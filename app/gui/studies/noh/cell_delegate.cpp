#include "app/gui/studies/noh/cell_delegate.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTimer>

namespace fushi {

NohCellDelegate::NohCellDelegate(QAbstractItemView& view) : QStyledItemDelegate(&view), m_view(view)
{
    view.installEventFilter(this);
    connect(this, &QAbstractItemDelegate::closeEditor, this, [this](QWidget*, EndEditHint hint) {
        if (hint == SubmitModelCache) // by Enter
            QTimer::singleShot(0, this, &NohCellDelegate::moveDown);
    });
}

QWidget* NohCellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                       const QModelIndex& index) const
{
    const QStringList choices = index.data(choicesRole).toStringList();
    if (choices.isEmpty())
        return QStyledItemDelegate::createEditor(parent, option, index);
    auto* field = new QLineEdit(parent);
    auto* completer = new QCompleter(choices, field);
    completer->setMaxVisibleItems(static_cast<int>(choices.size()));
    field->setCompleter(completer);
    const auto enter = [field] {
        QCoreApplication::postEvent(field, new QKeyEvent(QEvent::KeyPress, Qt::Key_Return, {}));
    };
    connect(completer->popup(), &QAbstractItemView::clicked, field, enter);
    // A cell that was opened by typing has its first letter by then, and needs no list.
    QTimer::singleShot(0, field, [field, completer] {
        if (!field->isModified())
            completer->complete(QRect(0, 0, 6 * field->fontMetrics().height(), field->height()));
    });
    return field;
}

bool NohCellDelegate::eventFilter(QObject* receiver, QEvent* event)
{
    if (receiver != &m_view)
        return QStyledItemDelegate::eventFilter(receiver, event);
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    const bool isEnter = (key == Qt::Key_Return || key == Qt::Key_Enter) &&
                         m_view.indexWidget(m_view.currentIndex()) == nullptr;
    if (isEnter)
        moveDown();
    return isEnter;
}

void NohCellDelegate::moveDown()
{
    const QModelIndex current = m_view.currentIndex();
    if (const QModelIndex next = current.siblingAtRow(current.data(nextRowRole).toInt()); next.isValid())
        m_view.setCurrentIndex(next);
}

} // namespace fushi
