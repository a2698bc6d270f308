#include "app/gui/studies/nagauta/command_table_model.h"

#include "app/gui/studies/nagauta/style_labels.h"
#include "core/studies/nagauta/take_fitting.h"
#include "widgets/timeline/labels.h"

namespace fushi {
namespace {

using Model = CommandTableModel;

struct Cell {
    QString text;
    QVariant order;
};

Measure measureIn(int column)
{
    return static_cast<Measure>(column - Model::FirstMeasure + static_cast<int>(Measure::Zeta));
}

Cell numberCell(std::optional<double> value, int decimals)
{
    return value ? Cell{numberLabel(*value, decimals), *value} : Cell{};
}

Cell textCell(const QString& text)
{
    return text.isEmpty() ? Cell{} : Cell{text, text};
}

Cell cellOf(const Model::Row& row, int column)
{
    const Note& note = row.take->score[row.index.note];
    const Grace& grace = note.graces[row.index.grace];
    switch (column) {
    case Model::TakeName: return textCell(row.take->name.simplified());
    case Model::NoteNumber: return numberCell(row.index.note + 1, 0);
    case Model::Lyric: return textCell(QString::fromStdString(note.lyric).simplified());
    case Model::Kind: return {titleOf(static_cast<StylePart>(grace.kind)), static_cast<int>(grace.kind)};
    case Model::Onset: return numberCell(graceSpan(note, grace).startSeconds, 3);
    case Model::Error: return numberCell(row.errorCents, 0);
    case Model::Remark:
        return textCell(grace.isLocked ? CommandTableModel::tr("locked") : titleOf(grace.fitMark));
    default: return numberCell(measureOf(grace, measureIn(column)), labelOf(measureIn(column)).decimals);
    }
}

MeasureLabel headingOf(int column)
{
    switch (column) {
    case Model::TakeName: return {CommandTableModel::tr("Take"), {}, 0};
    case Model::NoteNumber:
        return {CommandTableModel::tr("Note"),
                CommandTableModel::tr("The number of the note that the command belongs to."), 0};
    case Model::Lyric: return {CommandTableModel::tr("Lyric"), {}, 0};
    case Model::Kind:
        return {CommandTableModel::tr("Kind"),
                CommandTableModel::tr("The paper’s kinds, and KOBUSHI for any further turn."), 0};
    case Model::Onset:
        return {CommandTableModel::tr("Onset\ns"),
                CommandTableModel::tr("When the command starts, in the take."), 0};
    case Model::Error:
        return {
            CommandTableModel::tr("Error\ncents"),
            CommandTableModel::tr("The root mean square of the singing less the model, around the command."),
            0};
    case Model::Remark: return {CommandTableModel::tr("Remark"), {}, 0};
    default: return labelOf(measureIn(column));
    }
}

} // namespace

void CommandTableModel::setTakes(const Takes& takes)
{
    beginResetModel();
    m_rows.clear();
    for (const Shared<Take>& take : takes) {
        for (const auto& [index, error] : commandErrorsOf(*take))
            m_rows.push_back({take, index, error});
    }
    endResetModel();
}

QVariant CommandTableModel::data(const QModelIndex& index, int role) const
{
    const bool isText = index.column() == TakeName || index.column() == Lyric || index.column() == Kind ||
                        index.column() == Remark;
    if (role == Qt::TextAlignmentRole)
        return (Qt::AlignVCenter | (isText ? Qt::AlignHCenter : Qt::AlignRight)).toInt();
    if (role != Qt::DisplayRole && role != sortRole)
        return {};
    const Cell cell = cellOf(m_rows[index.row()], index.column());
    return role == sortRole ? cell.order : cell.text;
}

QVariant CommandTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return {};
    return role == Qt::DisplayRole ? headingOf(section).heading : headingOf(section).explanation;
}

} // namespace fushi
