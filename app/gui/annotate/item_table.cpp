#include "app/gui/annotate/item_table.h"

#include "app/gui/annotate/item_table_model.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/controls/typing_guard.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QTableView>
#include <QVBoxLayout>

namespace fushi {

ItemTable::ItemTable(Editor& editor)
    : m_editor(editor),
      m_model(new ItemTableModel(editor, this)),
      m_search(new QLineEdit),
      m_view(new QTableView),
      m_count(makeNote({}))
{
    m_search->setPlaceholderText(tr("Search lyrics and labels"));
    m_search->setAccessibleName(tr("Search"));
    m_search->setToolTip(tr("Search the lyrics and the labels of every tier"));
    m_search->setClearButtonEnabled(true);
    m_search->setProperty(keepsFocusOnEnter, true);
    m_search->installEventFilter(this);
    m_view->setAccessibleName(tr("Notes or labels"));
    m_view->setModel(m_model);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setEditTriggers(QAbstractItemView::DoubleClicked);
    m_view->setTabKeyNavigation(false);
    m_view->setShowGrid(false);
    m_view->setWordWrap(false);
    m_view->setAlternatingRowColors(true);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_view->horizontalHeader()->setStretchLastSection(true);
    m_view->horizontalHeader()->setHighlightSections(false);
    for (const auto& [column, sample] : {std::pair{ItemTableModel::Start, "00:00.000"},
                                         {ItemTableModel::Length, "00.000"},
                                         {ItemTableModel::Where, "G#4 +00 c"},
                                         {ItemTableModel::Text, "00"}})
        m_view->setColumnWidth(column, fontMetrics().horizontalAdvance(sample) + 11);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 6, 4);
    layout->addWidget(m_search);
    layout->addWidget(m_view);
    layout->addWidget(m_count);

    const TakeActionMaker make{editor, this};
    addActions({make(tr("&Find…"), {QKeySequence::Find}, tr("Search the lyrics and the labels of every tier"),
                     [this] {
                         Q_EMIT wanted();
                         m_search->setFocus();
                         m_search->selectAll();
                     }),
                make(tr("Find Next"), {Qt::Key_F3}, tr("Go to the next match"), [this] { goToMatch(1); }),
                make(tr("Find Previous"), {QKeySequence("Shift+F3")}, tr("Go to the previous match"),
                     [this] { goToMatch(-1); })});

    connect(m_search, &QLineEdit::textChanged, this, [this](const QString& text) {
        m_model->setSearch(text);
        refresh();
    });
    connect(m_search, &QLineEdit::returnPressed, this, [this] { goToMatch(1); });
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (current.isValid() && !m_isFollowing)
                    m_editor.goTo(m_model->itemAt(current.row()));
            });
    for (const auto signal : {&Editor::takeChanged, &Editor::pickChanged})
        connect(&editor, signal, this, &ItemTable::refresh);
    connect(&editor, &Editor::selectionChanged, this, &ItemTable::followSelection);
}

bool ItemTable::eventFilter(QObject* /*search*/, QEvent* event)
{
    // No shortcut fires in a field, but here Find Next must.
    if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_F3)
        return false;
    goToMatch(static_cast<QKeyEvent*>(event)->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
    return true;
}

void ItemTable::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void ItemTable::refresh()
{
    if (!isVisible())
        return;
    const QScopedValueRollback following(m_isFollowing, true);
    m_model->refresh();
    const int count = m_model->rowCount();
    if (m_model->isSearching())
        m_count->setText(tr("%n match(es). Enter or F3 goes to the next.", nullptr, count));
    else
        m_count->setText(m_editor.activeTier() ? tr("%n label(s) in the active tier", nullptr, count)
                                               : tr("%n note(s)", nullptr, count));
    followSelection();
}

void ItemTable::followSelection()
{
    if (!isVisible())
        return;
    const QScopedValueRollback following(m_isFollowing, true);
    const TimeSpan selection = m_editor.selection();
    const Item picked =
        m_editor.picked().kind == Item::Kind::Grace ? Item::note(m_editor.picked().index) : m_editor.picked();
    std::optional<int> first;
    int last = 0;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const TimeSpan span = m_model->spanAt(row);
        const bool isSelected = selection.isEmpty() ? span.contains(selection.startSeconds)
                                                    : selection.contains(span.middleSeconds());
        if (picked != Item{} ? m_model->itemAt(row) == picked : isSelected) {
            first = first.value_or(row);
            last = row;
        }
    }
    if (!first) {
        m_view->selectionModel()->clear();
        return;
    }
    if (m_view->currentIndex().row() != *first)
        m_view->selectionModel()->setCurrentIndex(m_model->index(*first, 0), QItemSelectionModel::NoUpdate);
    m_view->selectionModel()->select(
        QItemSelection(m_model->index(*first, 0), m_model->index(last, ItemTableModel::ColumnCount - 1)),
        QItemSelectionModel::ClearAndSelect);
    m_view->scrollTo(m_model->index(*first, 0));
}

void ItemTable::goToMatch(int direction)
{
    Q_EMIT wanted();
    const int count = m_model->rowCount();
    if (!m_model->isSearching() || count == 0) {
        m_editor.tell(m_model->isSearching() ? tr("Nothing matches.")
                                             : tr("Type what to look for in the search field."));
        return;
    }
    int row = 0;
    while (row < count && m_model->itemAt(row) != m_editor.picked())
        ++row;
    if (row == count) {
        // From the cursor, then.
        for (row = 0; row < count && m_model->spanAt(row).startSeconds < m_editor.cursorSeconds();)
            ++row;
        row -= direction > 0 ? 1 : 0;
    }
    m_editor.goTo(m_model->itemAt((row + direction + count) % count));
}

} // namespace fushi
