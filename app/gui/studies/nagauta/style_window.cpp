#include "app/gui/studies/nagauta/style_window.h"

#include "app/gui/files/export_actions.h"
#include "app/gui/studies/nagauta/command_table_model.h"
#include "app/gui/studies/nagauta/means_table.h"
#include "app/gui/take_choice.h"
#include "core/files/file_io.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"
#include "widgets/studies/nagauta/transition_lanes.h"
#include "widgets/timeline/lane_picture.h"

#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QTabWidget>
#include <QTableWidget>
#include <QVBoxLayout>

namespace fushi {
namespace {

void styleAsReport(QTableView& view, const QString& name)
{
    view.setAccessibleName(name);
    view.setEditTriggers(QAbstractItemView::NoEditTriggers);
    view.setSelectionBehavior(QAbstractItemView::SelectRows);
    view.setSelectionMode(QAbstractItemView::SingleSelection);
    view.setTabKeyNavigation(false);
    view.setShowGrid(false);
    view.setWordWrap(false);
    view.verticalHeader()->hide();
    view.verticalHeader()->setDefaultSectionSize(view.fontMetrics().height() + 6);
    view.horizontalHeader()->setHighlightSections(false);
    view.horizontalHeader()->setStretchLastSection(true);
    view.horizontalHeader()->setResizeContentsPrecision(50);
}

/// As wide as their text, with some air between them.
void fitColumns(QTableView& view)
{
    const bool showsSorting = view.horizontalHeader()->isSortIndicatorShown();
    view.horizontalHeader()->setSortIndicatorShown(false); // every column would keep room for its arrow
    view.resizeColumnsToContents();
    view.horizontalHeader()->setSortIndicatorShown(showsSorting);
    for (int column = 0; column + 1 < view.model()->columnCount(); ++column)
        view.setColumnWidth(column, view.columnWidth(column) + view.fontMetrics().averageCharWidth());
}

QWidget* pageOf(QWidget* content, const QString& note)
{
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(content, 1);
    layout->addWidget(makeNote(note));
    return page;
}

} // namespace

StyleWindow::StyleWindow(Editor& editor, const FileDialogs& dialogs)
    : QDialog(&dialogs.window()),
      m_editor(editor),
      m_dialogs(*this, dialogs.settings()),
      m_other(new OtherTakeChoice(editor, tr("Compare with"), tr("No other take"))),
      m_pages(new QTabWidget),
      m_commands(new CommandTableModel(this)),
      m_quantity(
          makeChoiceBox(tr("Show"), {tr("Ornaments: the pitch less the note component"),
                                     tr("Pitch, from the note before"), tr("Power, from the notes’ level")}))
{
    setWindowTitle(tr("Singer’s Style"));
    m_pages->addTab(makeMeansPage(), tr("&Means"));
    m_pages->addTab(makeCommandsPage(), tr("&Commands"));
    m_pages->addTab(makeTransitionsPage(), tr("&Transitions"));
    m_pages->setAccessibleName(tr("Views of the style"));
    m_other->setMinimumContentsLength(24);

    auto* table = new QPushButton(tr("&Export Table…"));
    table->setToolTip(tr("Write this page as CSV, for a spreadsheet or R"));
    auto* figure = new QPushButton(tr("Export &Figure…"));
    figure->setToolTip(tr("Write the overlaid transitions as PDF, SVG or PNG"));
    auto* closing = new QPushButton(tr("Close"));
    connect(table, &QPushButton::clicked, this, &StyleWindow::exportTable);
    connect(figure, &QPushButton::clicked, this, &StyleWindow::exportFigure);
    connect(closing, &QPushButton::clicked, this, &QDialog::reject);
    auto* foot = new QHBoxLayout;
    foot->addWidget(new QLabel(tr("Compare with")));
    foot->addWidget(m_other);
    foot->addStretch();
    for (QPushButton* button : {table, figure, closing}) {
        button->setAutoDefault(false);
        foot->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_pages);
    layout->addLayout(foot);
    connect(&editor, &Editor::takeSwitched, this, [this] {
        if (!m_editor.hasTake())
            hide();
    });
    resize(1140, 620);
}

Takes StyleWindow::takes() const
{
    Takes chosen{m_editor.snapshot()};
    if (const Shared<Take> other = m_other->chosen())
        chosen.push_back(other);
    return chosen;
}

void StyleWindow::keepFresh(QWidget& page, const std::function<void()>& refresh)
{
    auto* lazy = new LazyRefresh(page, refresh);
    connect(&m_editor.workspace().document(), &Document::changed, lazy, &LazyRefresh::ask);
    connect(&m_editor, &Editor::takeSwitched, lazy, &LazyRefresh::ask);
    for (QComboBox* box : {static_cast<QComboBox*>(m_other), m_quantity})
        connect(box, &QComboBox::currentIndexChanged, lazy, &LazyRefresh::ask);
}

QWidget* StyleWindow::makeMeansPage()
{
    auto* table = new QTableWidget;
    styleAsReport(*table, tr("Means by kind"));
    keepFresh(*table, [this, table] {
        fillMeansTable(*table, takes());
        fitColumns(*table);
    });
    return pageOf(table, tr("Means ± standard deviations, once a take is fitted (F). The paper’s FURI are "
                            "its Table 1; it gives no ATARI or valleys."));
}

QWidget* StyleWindow::makeCommandsPage()
{
    auto* sorted = new QSortFilterProxyModel(this);
    sorted->setSourceModel(m_commands);
    sorted->setSortRole(CommandTableModel::sortRole);
    auto* view = new QTableView;
    view->setModel(sorted);
    styleAsReport(*view, tr("All commands"));
    view->setAlternatingRowColors(true);
    view->sortByColumn(-1, Qt::AscendingOrder);
    view->setSortingEnabled(true);
    for (const auto signal : {&QTableView::clicked, &QTableView::activated})
        connect(view, signal, this,
                [this, sorted](const QModelIndex& index) { goToCommand(sorted->mapToSource(index).row()); });
    keepFresh(*view, [this, view] {
        m_commands->setTakes(takes());
        view->setColumnHidden(CommandTableModel::TakeName, takes().size() == 1);
        fitColumns(*view);
    });
    return pageOf(view, tr("Click a heading to sort, or a row to go to its command."));
}

QWidget* StyleWindow::makeTransitionsPage()
{
    auto* picture = new LanePicture;
    picture->setAccessibleName(tr("Overlaid transitions"));
    keepFresh(*picture, [this, picture] {
        picture->setLanes(transitionLanes(takes(), static_cast<TraceQuantity>(m_quantity->currentIndex())),
                          TransitionTraces::span);
    });
    QWidget* page = pageOf(picture, tr("Each thin line is one transition as it is sung, with its step "
                                       "starting at 0 s. The bold line is their median."));
    static_cast<QVBoxLayout*>(page->layout())->insertWidget(0, m_quantity, 0, Qt::AlignLeft);
    return page;
}

void StyleWindow::goToCommand(int row)
{
    const CommandTableModel::Row command = m_commands->rowAt(row);
    const TakeId shown = m_editor.take().id;
    if (command.take->id != shown) {
        m_editor.showTake(command.take->id);
        m_other->setCurrentIndex(std::max(m_other->findData(shown), 0));
    }
    m_editor.pick(Item::grace(command.index));
    if (m_editor.picked() != Item{})
        m_editor.reveal(m_editor.spanOf(m_editor.picked()));
}

void StyleWindow::exportTable()
{
    const auto page = static_cast<Page>(m_pages->currentIndex());
    const QStringList names{tr("%1 style"), tr("%1 commands"), tr("%1 transitions")};
    const QString path = m_dialogs.askToSave(tr("Export Table"), names[page].arg(m_editor.take().name),
                                             {{tr("CSV"), {"csv"}}});
    exportInBackground(m_editor, path, [path, page, chosen = takes()](Progress&) {
        writeAtomically(path, page == Means      ? styleTable(chosen)
                              : page == Commands ? commandTable(chosen)
                                                 : transitionTable(chosen));
        return QStringList();
    });
}

void StyleWindow::exportFigure()
{
    exportLanes(m_editor, transitionLanes(takes(), static_cast<TraceQuantity>(m_quantity->currentIndex())),
                TransitionTraces::span, m_dialogs);
}

} // namespace fushi
