#include "app/gui/studies/noh/cell_delegate.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTimer>

namespace fushi {

namespace {

bool isEnter(const QEvent& event)
{
    const int key = event.type() == QEvent::KeyPress ? static_cast<const QKeyEvent&>(event).key() : 0;
    return key == Qt::Key_Return || key == Qt::Key_Enter;
}

void pressEnterIn(QLineEdit& field)
{
    QCoreApplication::postEvent(&field, new QKeyEvent(QEvent::KeyPress, Qt::Key_Return, {}));
}

/// Enter in a completer's list would only close the list, and leave the cell open.
class PopupEnter : public QObject {
public:
    explicit PopupEnter(QLineEdit& field) : QObject(&field), m_field(field) {}

    bool eventFilter(QObject* /*receiver*/, QEvent* event) override
    {
        if (isEnter(*event))
            pressEnterIn(m_field);
        return false;
    }

private:
    QLineEdit& m_field;
};

} // namespace

NohCellDelegate::NohCellDelegate(QAbstractItemView& view) : QStyledItemDelegate(&view), m_view(view)
{
    view.installEventFilter(this);
    connect(this, &QAbstractItemDelegate::closeEditor, this, [this](QWidget*, EndEditHint hint) {
        if (hint == SubmitModelCache && m_wasTaken) // by Enter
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
    completer->popup()->installEventFilter(new PopupEnter(*field));
    connect(completer->popup(), &QAbstractItemView::clicked, field, [field] { pressEnterIn(*field); });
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
    const bool movesDown = isEnter(*event) && m_view.indexWidget(m_view.currentIndex()) == nullptr;
    if (movesDown)
        moveDown();
    return movesDown;
}

void NohCellDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const
{
    m_wasTaken = model->setData(index, editor->property("text"));
}

void NohCellDelegate::moveDown()
{
    const QModelIndex current = m_view.currentIndex();
    if (const QModelIndex next = current.siblingAtRow(current.data(nextRowRole).toInt()); next.isValid())
        m_view.setCurrentIndex(next);
}

} // namespace fushi
