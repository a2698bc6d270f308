#pragma once

#include <QStyledItemDelegate>

namespace fushi {

/// Edits the cells of a Noh score. A cell offers what its model gives for `choicesRole`, and Enter moves
/// down.
class NohCellDelegate : public QStyledItemDelegate {
public:
    static constexpr int choicesRole = Qt::UserRole;
    /// The row that Enter goes to from a cell.
    static constexpr int nextRowRole = Qt::UserRole + 1;

    explicit NohCellDelegate(QAbstractItemView& view);

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    void moveDown();

    QAbstractItemView& m_view;
    mutable bool m_wasTaken = false; ///< Enter stays in a cell whose text was refused
};

} // namespace fushi
