#include "app/gui/result_table_model.h"

#include "core/reports/labels.h"

#include <cmath>

namespace fushi {

void ResultTableModel::setTable(ResultTable table)
{
    // Without a reset the view stays where it was scrolled to, and keeps its selection.
    const bool hasSameShape = table.rows.size() == m_table.rows.size() &&
                              std::ranges::equal(table.columns, m_table.columns, {}, &ResultColumn::heading,
                                                 &ResultColumn::heading);
    if (hasSameShape && !table.rows.empty()) {
        m_table = std::move(table);
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        return;
    }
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
    if (role == sortRole)
        return isText || std::isfinite(cell.toDouble()) ? cell : QVariant();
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
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::ToolTipRole)
        return m_table.columns[section].explanation;
    return role == Qt::DisplayRole ? m_table.columns[section].heading : QVariant();
}

} // namespace fushi
