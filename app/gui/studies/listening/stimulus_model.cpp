#include "app/gui/studies/listening/stimulus_model.h"

#include "core/reports/labels.h"

namespace fushi {

StimulusModel::StimulusModel(CurrentTest& current) : QAbstractTableModel(&current), m_current(current)
{
    connect(&current, &CurrentTest::changed, this, [this] {
        const bool keepsRows = m_current.test().stimuli.size() == m_stimuli.size();
        if (!keepsRows)
            beginResetModel();
        m_stimuli = m_current.test().stimuli;
        if (!keepsRows)
            endResetModel();
        else if (!m_stimuli.empty())
            Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, LengthColumn));
    });
}

int StimulusModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_stimuli.size());
}

int StimulusModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant StimulusModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole))
        return {};
    const Stimulus& stimulus = m_stimuli[index.row()];
    const QStringList cells{stimulus.item.isEmpty() && role != Qt::EditRole ? tr("(example)") : stimulus.item,
                            stimulus.label, numberLabel(stimulus.seconds, 1)};
    return role == Qt::ToolTipRole ? plainToolTip(cells[index.column()]) : cells[index.column()];
}

QVariant StimulusModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return role == Qt::DisplayRole && orientation == Qt::Horizontal
               ? QStringList{tr("Item"), tr("Label"), tr("Length (s)")}.value(section)
               : QVariant();
}

Qt::ItemFlags StimulusModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(
        Qt::ItemIsEditable, index.isValid() && index.column() != LengthColumn && m_current.isEditable());
}

bool StimulusModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/)
{
    if (!flags(index).testFlag(Qt::ItemIsEditable) ||
        (index.column() == LabelColumn && value.toString().trimmed().isEmpty()))
        return false;
    Stimulus stimulus = m_stimuli[index.row()];
    (index.column() == ItemColumn ? stimulus.item : stimulus.label) = value.toString();
    m_current.edit(tr("Rename Sound"), [&](ListeningTest& test) { test.put(stimulus, index.row()); });
    return true;
}

} // namespace fushi
