#include "app/gui/studies/corpus/take_table_model.h"

#include "core/files/sentences.h"
#include "core/project/workspace.h"
#include "core/reports/labels.h"
#include "widgets/lanes/out_of_date_layer.h"
#include "widgets/timeline/theme.h"

namespace fushi {

std::vector<TakeTableModel::Row> TakeTableModel::currentRows()
{
    const Project& project = m_workspace.document().project();
    std::vector<Row> rows;
    for (const Shared<Take>& take : project.takes) {
        TakeState state = stateOf(project, *take, m_check);
        const QString problem = m_workspace.problemOf(take->id);
        if (!state.outOfDate.isEmpty())
            state.titles << tr("out of date");
        if (!problem.isEmpty())
            state.titles << tr("recording not open");
        Row& row = rows.emplace_back(Row{take, {take->name}, joinedSentences(state.outOfDate << problem)});
        for (const QString& column : m_columns)
            row.cells << take->column(column);
        row.cells << QString::number(take->durationSeconds(), 'f', 0) << QString::number(take->score.size())
                  << state.titles.join(tr(", "));
    }
    return rows;
}

void TakeTableModel::refresh()
{
    const Project& project = m_workspace.document().project();
    if (columnsOf(project.takes) != m_columns || project.takes.size() != m_takeCount ||
        std::ranges::any_of(m_rows, [&](const Row& row) { return !project.find(row.take->id); })) {
        arrange();
        return;
    }
    const std::vector<Row> rows = currentRows();
    for (Row& row : m_rows)
        row = *std::ranges::find(rows, row.take->id, [](const Row& one) { return one.take->id; });
    if (m_rows.empty())
        return;
    Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    Q_EMIT headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

void TakeTableModel::arrange()
{
    beginResetModel();
    const Takes& takes = m_workspace.document().project().takes;
    m_columns = columnsOf(takes);
    m_takeCount = takes.size();
    m_rows = currentRows();
    std::erase_if(m_rows, [&](const Row& row) {
        const QString text = row.cells.join(u' ').normalized(QString::NormalizationForm_KC);
        return std::ranges::any_of(
            m_filter, [&](const QString& word) { return !text.contains(word, Qt::CaseInsensitive); });
    });
    std::ranges::stable_sort(m_rows, [&](const Row& one, const Row& other) {
        if (one.take->column(m_grouping) != other.take->column(m_grouping))
            return comesBefore(one.take->column(m_grouping), other.take->column(m_grouping));
        const QString first = one.cells.value(m_sortColumn);
        const QString second = other.cells.value(m_sortColumn);
        return m_sortOrder == Qt::AscendingOrder ? comesBefore(first, second) : comesBefore(second, first);
    });
    endResetModel();
}

void TakeTableModel::setFilter(const QString& text)
{
    m_filter = text.normalized(QString::NormalizationForm_KC).split(u' ', Qt::SkipEmptyParts);
    arrange();
}

void TakeTableModel::setGrouping(const QString& column)
{
    m_grouping = column;
    arrange();
}

void TakeTableModel::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column;
    m_sortOrder = order;
    arrange();
}

void TakeTableModel::setCells(const std::vector<std::pair<QModelIndex, QString>>& cells)
{
    m_workspace.document().edit(tr("Edit Takes"), [&](Project& project) {
        for (const auto& [cell, text] : cells) {
            const Shared<Take> stored =
                cell.isValid() ? project.find(takeAt(cell.row())->id) : Shared<Take>();
            if (!stored || !flags(cell).testFlag(Qt::ItemIsEditable))
                continue;
            Take take = *stored;
            if (cell.column() > 0)
                take.setColumn(columnAt(cell.column()), text);
            else if (!text.trimmed().isEmpty())
                take.name = text.trimmed();
            project.put(std::move(take));
        }
    });
    refresh();
}

int TakeTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int TakeTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size()) + 4;
}

QVariant TakeTableModel::data(const QModelIndex& index, int role) const
{
    const Row& row = m_rows[index.row()];
    const bool warns = index.column() == columnCount() - 1 && !row.warning.isEmpty();
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return row.cells[index.column()];
    if (role == Qt::ToolTipRole)
        return plainToolTip(warns ? row.warning : row.cells[index.column()]);
    return role == Qt::BackgroundRole && warns ? QVariant(withAlpha(warningColour, 0.28)) : QVariant();
}

bool TakeTableModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/)
{
    setCells({{index, value.toString()}});
    return true;
}

Qt::ItemFlags TakeTableModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() <= m_columns.size());
}

QVariant TakeTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Horizontal) {
        QStringList titles{tr("Take")};
        std::ranges::transform(m_columns, std::back_inserter(titles), columnTitle);
        return (titles << tr("Length (s)") << tr("Notes") << tr("Done")).value(section);
    }
    if (m_grouping.isEmpty() || section >= rowCount())
        return section + 1;
    const auto groupOf = [&](const Row& row) { return row.take->column(m_grouping); };
    const QString group = groupOf(m_rows[section]);
    if (section > 0 && groupOf(m_rows[section - 1]) == group)
        return QString();
    return QString("%1 (%2)").arg(group.isEmpty() ? "–" : group,
                                  QString::number(std::ranges::count(m_rows, group, groupOf)));
}

} // namespace fushi
