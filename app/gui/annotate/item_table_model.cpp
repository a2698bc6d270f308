#include "app/gui/annotate/item_table_model.h"

#include "app/gui/annotate/annotator.h"
#include "core/formats/phones/kana.h"
#include "core/reports/labels.h"
#include "widgets/lanes/pitch_axis.h"

namespace fushi {
namespace {

QString foldedForSearch(const QString& text)
{
    QString folded = text.normalized(QString::NormalizationForm_KC).toCaseFolded();
    std::ranges::transform(folded, folded.begin(), asHiragana);
    return folded;
}

TimeSpan spanIn(const Take& take, Item item)
{
    return item.kind == Item::Kind::Note ? take.score[item.index].span()
                                         : take.tiers[item.index].spanOf(item.inner, take.durationSeconds());
}

} // namespace

ItemTableModel::ItemTableModel(Editor& editor, QObject* parent)
    : QAbstractTableModel(parent), m_editor(editor), m_take(editor.snapshot())
{
}

void ItemTableModel::setSearch(const QString& text)
{
    m_search = foldedForSearch(text.trimmed());
    refresh();
}

std::vector<Item> ItemTableModel::findItems() const
{
    const Take& take = m_editor.take();
    std::vector<Item> items;
    for (int note = 0; note < take.score.size() && (isSearching() || !m_editor.activeTier()); ++note)
        items.push_back(Item::note(note));
    for (int tier = 0; tier < std::ssize(take.tiers); ++tier) {
        for (int mark = 0;
             mark < take.tiers[tier].marks.size() && (isSearching() || m_editor.activeTier() == tier); ++mark)
            items.push_back(Item::mark(tier, mark));
    }
    if (isSearching()) {
        std::erase_if(items,
                      [&](Item item) { return !foldedForSearch(textOf(take, item)).contains(m_search); });
        std::ranges::stable_sort(items, {}, [&](Item item) { return spanIn(take, item).startSeconds; });
    }
    return items;
}

void ItemTableModel::refresh()
{
    std::vector<Item> items = findItems();
    const bool showsNotes = !isSearching() && !m_editor.activeTier();
    // The same rows with other values leave the view where it is.
    const bool keepsRows = items == m_items && showsNotes == m_showsNotes;
    if (!keepsRows)
        beginResetModel();
    m_take = m_editor.snapshot();
    m_items = std::move(items);
    m_showsNotes = showsNotes;
    if (!keepsRows)
        endResetModel();
    else if (!m_items.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

TimeSpan ItemTableModel::spanAt(int row) const
{
    return spanIn(*m_take, m_items[row]);
}

int ItemTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_items.size());
}

int ItemTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant ItemTableModel::data(const QModelIndex& index, int role) const
{
    if (index.isValid() && role == Qt::TextAlignmentRole && index.column() <= Length)
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::EditRole))
        return {};
    const Item item = m_items[index.row()];
    switch (index.column()) {
    case Start: return timeLabel(spanAt(index.row()).startSeconds, 3);
    case Length:
        return spanAt(index.row()).isEmpty() ? QString()
                                             : numberLabel(spanAt(index.row()).lengthSeconds(), 3);
    case Where:
        if (item.kind == Item::Kind::Note)
            return pitchOnAxis(m_take->score[item.index].pitchCents, m_take->display);
        return QString::fromStdString(m_take->tiers[item.index].name);
    default: return textOf(*m_take, item);
    }
}

QVariant ItemTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Start"), tr("Length"), m_showsNotes ? tr("Pitch") : tr("Tier"),
                       m_showsNotes ? tr("Lyric") : tr("Label")}
        .value(section);
}

Qt::ItemFlags ItemTableModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() == Text);
}

bool ItemTableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || index.column() != Text || m_take.get() != m_editor.snapshot().get())
        return false;
    writeText(m_editor, m_items[index.row()], value.toString());
    return true;
}

} // namespace fushi
