#include "app/gui/result_table_model.h"

#include "widgets/timeline/labels.h"

#include <cmath>

namespace fushi {

void ResultTableModel::setTable(ResultTable table)
{
    beginResetModel();
    m_table = std::move(table);
    endResetModel();
}

int ResultTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
}

int ResultTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
}

QVariant ResultTableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const QVariant& cell = m_table.rows[index.row()][index.column()];
    const bool isText = cell.typeId() == QMetaType::QString;
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (isText ? Qt::AlignLeft : Qt::AlignRight));
    if (role != Qt::DisplayRole)
        return {};
    const ResultColumn& column = m_table.columns[index.column()];
    if (isText)
        return column.shownAs.value(cell.toString(), cell.toString());
    if (cell.typeId() == QMetaType::Bool)
        return cell.toBool() ? tr("yes") : tr("no");
    const double value = cell.toDouble();
    if (cell.isNull() || !std::isfinite(value))
        return QString(u'–');
    constexpr double leastShown = 1e-4;
    if (column.decimals == ResultColumn::threeFigures && std::abs(value) < leastShown)
        return "< " + numberLabel(leastShown, 4);
    return numberLabel(value, decimalsFor(column, value));
}

QVariant ResultTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return role == Qt::DisplayRole && orientation == Qt::Horizontal && section >= 0 && section < columnCount()
               ? m_table.columns[section].heading
               : QVariant();
}

} // namespace fushi
