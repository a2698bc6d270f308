#include "app/gui/studies/corpus/corpus_window.h"

#include "app/gui/studies/corpus/batch_runner.h"
#include "app/gui/studies/corpus/comparing_actions.h"
#include "app/gui/studies/corpus/take_table_model.h"
#include "core/files/sentences.h"
#include "core/files/table.h"
#include "core/reports/labels.h"
#include "core/studies/corpus/batch_works.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QRegularExpression>
#include <QTableView>

namespace fushi {
namespace {

QPushButton* makeMenuButton(const QString& text, const QList<QAction*>& actions)
{
    auto* button = new QPushButton(text);
    button->setAccessibleName(text);
    button->setMenu(new QMenu(button));
    button->menu()->addActions(actions);
    return button;
}

} // namespace

CorpusWindow::CorpusWindow(const StudyContext& context, const QList<QAction*>& addingActions)
    : QDialog(&context.dialogs.window()),
      m_editor(context.editor),
      m_dialogs(*this, context.dialogs.settings()),
      m_model(new TakeTableModel(m_editor.workspace(), this)),
      m_table(new QTableView),
      m_grouping(makeChoiceBox(tr("Group by"), {})),
      m_note(makeNote({}))
{
    setWindowTitle(tr("All Takes"));
    m_table->setAccessibleName(windowTitle());
    m_table->setModel(m_model);
    m_table->setWordWrap(false);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_table->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setDefaultSectionSize(11 * fontMetrics().horizontalAdvance(u'0'));
    m_table->setTextElideMode(Qt::ElideMiddle);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_table->setSortingEnabled(true);
    addCellActions();

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeHead(addingActions));
    layout->addWidget(m_table, 1);
    layout->addWidget(m_note);
    layout->addLayout(makeFoot(context));
    for (QPushButton* button : findChildren<QPushButton*>())
        button->setAutoDefault(false); // Enter belongs to the cells
    resize(980, 600);

    auto* lazy = new LazyRefresh(*this, [this] { refresh(); });
    connect(&m_editor.workspace().document(), &Document::changed, lazy, &LazyRefresh::ask);
    connect(&m_editor.workspace(), &Workspace::mediaChanged, lazy, [this, lazy](TakeId id) {
        if (!m_editor.workspace().problemOf(id).isEmpty())
            lazy->ask();
    });
    connect(m_model, &QAbstractItemModel::modelReset, this, &CorpusWindow::fitNames);
    connect(m_model, &QAbstractItemModel::modelReset, this, &CorpusWindow::showChoice);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &CorpusWindow::showChoice);
    // Enter goes on to the cell below, as in a spreadsheet.
    connect(m_table->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            [this](QWidget*, QAbstractItemDelegate::EndEditHint hint) {
                const QModelIndex below =
                    m_table->currentIndex().siblingAtRow(m_table->currentIndex().row() + 1);
                if (hint == QAbstractItemDelegate::SubmitModelCache && below.isValid())
                    m_table->setCurrentIndex(below);
            });
    connect(&m_editor.workspace().document(), &Document::replaced, this,
            [this] { m_table->sortByColumn(-1, Qt::AscendingOrder); });
    connect(m_table->verticalHeader(), &QHeaderView::sectionDoubleClicked, this,
            [this](int row) { m_editor.showTake(m_model->takeAt(row)->id); });
    refresh();
}

QHBoxLayout* CorpusWindow::makeHead(const QList<QAction*>& addingActions)
{
    auto* filter = new QLineEdit;
    filter->setAccessibleName(tr("Filter"));
    filter->setPlaceholderText(tr("Filter"));
    filter->setClearButtonEnabled(true);
    connect(filter, &QLineEdit::textChanged, m_model, &TakeTableModel::setFilter);
    m_grouping->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_grouping, &QComboBox::currentIndexChanged, this, [this] { m_model->setGrouping(grouping()); });
    const QList<QAction*> columnActions{
        makeAction(this, tr("Fill from Names…"), {},
                   tr("Take the singer, the piece or any column from the takes’ names"),
                   [this] { fillColumnsFromNames(); }),
        makeAction(this, tr("Import Columns…"), {},
                   tr("Fill the columns from a table with a row for each take"), [this] { importColumns(); }),
        makeAction(this, tr("Add Column…"), {}, tr("Add a column of your own"), [this] { addColumn(); }),
        makeAction(this, tr("Remove Column"), {}, tr("Remove the column of the current cell"),
                   [this] { removeColumn(); })};
    auto* head = new QHBoxLayout;
    head->addWidget(makeMenuButton(tr("Add"), addingActions));
    head->addWidget(makeMenuButton(tr("Columns"), columnActions));
    head->addWidget(filter, 1);
    head->addLayout(makeRow({m_grouping}, tr("Group by")));
    return head;
}

QHBoxLayout* CorpusWindow::makeFoot(const StudyContext& context)
{
    auto* runner = new BatchRunner(m_editor, m_dialogs, this);
    auto* foot = new QHBoxLayout;
    for (const BatchWork* work : allBatchWorks())
        foot->addWidget(makeButton(makeAction(this, tr("%1: Chosen Takes").arg(work->title()), {},
                                              tr("Do this to each chosen take, in the background"),
                                              [this, runner, work] { runner->add(*work, chosenTakes()); }),
                                   work->title()));
    auto* bar = new QProgressBar;
    bar->setFormat("%v / %m");
    QPushButton* cancel = makeButton(makeAction(this, tr("Cancel"), {}, tr("Stop, and keep what is done"),
                                                [runner] { runner->cancel(); }));
    const auto showProgress = [bar, cancel](int doneCount, int count) {
        bar->setRange(0, count);
        bar->setValue(doneCount);
        bar->setVisible(count > 0);
        cancel->setVisible(count > 0);
    };
    showProgress(0, 0);
    connect(runner, &BatchRunner::progressed, bar, showProgress);
    foot->addWidget(bar, 100);
    foot->addWidget(cancel);
    foot->addStretch(1);
    const ComparingActions actions = makeComparingActions(
        context.editor, m_dialogs, {[this] { return chosenTakes(); }, [this] { return grouping(); }}, this);
    foot->addWidget(makeMenuButton(tr("Compare"), actions.comparing));
    foot->addWidget(makeMenuButton(tr("Export"), actions.exporting));
    return foot;
}

void CorpusWindow::addCellActions()
{
    Document& document = m_editor.workspace().document();
    const auto removeTakes = [this](Project& project) {
        for (const QModelIndex& cell : m_table->selectionModel()->selectedIndexes())
            project.remove(m_model->takeAt(cell.row())->id);
        return QStringList();
    };
    m_table->addActions(
        {makeAction(this, tr("Show Take"), {}, tr("Show this take in the main window"),
                    [this] {
                        if (m_table->currentIndex().isValid())
                            m_editor.showTake(m_model->takeAt(m_table->currentIndex().row())->id);
                    }),
         makeAction(this, tr("Copy Cells"), {QKeySequence::Copy}, tr("Copy the selected cells"),
                    [this] { copyCells(); }),
         makeAction(this, tr("Paste Cells"), {QKeySequence::Paste},
                    tr("Paste cells from a spreadsheet; one cell fills all that are selected"),
                    [this] { pasteCells(); }),
         makeAction(this, tr("Clear Cells"), {QKeySequence::Delete}, tr("Empty the selected cells"),
                    [this] { fillSelectedCells({}); }),
         makeAction(this, tr("Remove Takes"), {}, tr("Remove the selected takes from the project"),
                    [this, removeTakes] { editProject(tr("Remove Takes"), removeTakes); }),
         makeAction(this, tr("Undo"), {QKeySequence::Undo}, tr("Undo the last edit"),
                    [&document] { document.undo(); }),
         makeAction(this, tr("Redo"), {QKeySequence::Redo}, tr("Redo what was undone"),
                    [&document] { document.redo(); })});
}

void CorpusWindow::refresh()
{
    const QStringList before = m_model->columns();
    m_model->refresh();
    if (m_model->columns() != before || m_grouping->count() == 0) {
        const QString kept = grouping();
        const QSignalBlocker blocker(m_grouping);
        m_grouping->clear();
        m_grouping->addItem(tr("Nothing"));
        for (const QString& column : m_model->columns())
            m_grouping->addItem(columnTitle(column), column);
        m_grouping->setCurrentIndex(std::max(m_grouping->findData(kept), 0));
        m_model->setGrouping(grouping());
    }
    showChoice();
}

void CorpusWindow::fitNames()
{
    const int digit = fontMetrics().horizontalAdvance(u'0');
    int nameWidth = 0;
    int groupWidth = 0;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        nameWidth = std::max(nameWidth, fontMetrics().horizontalAdvance(m_model->takeAt(row)->name));
        groupWidth =
            std::max(groupWidth, fontMetrics().horizontalAdvance(
                                     m_model->headerData(row, Qt::Vertical, Qt::DisplayRole).toString()));
    }
    m_table->setColumnWidth(0, std::clamp(nameWidth + 2 * digit, 12 * digit, 46 * digit));
    m_table->verticalHeader()->setFixedWidth(std::min(groupWidth + 3 * digit, 24 * digit));
}

QString CorpusWindow::grouping() const
{
    return m_grouping->currentData().toString();
}

Takes CorpusWindow::chosenTakes() const
{
    std::set<int> rows;
    for (const QModelIndex& cell : m_table->selectionModel()->selectedIndexes())
        rows.insert(cell.row());
    const bool isSelected = rows.size() > 1 || !m_table->selectionModel()->selectedRows().isEmpty();
    Takes takes;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (Shared<Take> take = m_editor.project().find(m_model->takeAt(row)->id);
            take && (!isSelected || rows.contains(row)))
            takes.push_back(std::move(take));
    }
    return takes;
}

void CorpusWindow::showChoice()
{
    m_note->setText(tr("Takes chosen: %1 of %2. Select rows, or filter, to choose fewer.")
                        .arg(chosenTakes().size())
                        .arg(m_editor.project().takes.size()));
}

int CorpusWindow::askAboutReplacing(const QString& title, int count)
{
    QMessageBox question(QMessageBox::Question, title,
                         tr("Cells that already hold something else: %1.").arg(count),
                         QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, this);
    question.button(QMessageBox::Yes)->setText(tr("Replace Them"));
    question.button(QMessageBox::No)->setText(tr("Keep Them"));
    question.setDefaultButton(QMessageBox::No);
    return question.exec();
}

void CorpusWindow::editProject(const QString& name, const std::function<QStringList(Project&)>& change)
{
    try {
        Project changed = m_editor.project();
        QStringList remarks = change(changed);
        Project kept = changed;
        if (const int count = keepFilledCells(kept, m_editor.project()); count > 0) {
            const int answer = askAboutReplacing(name, count);
            if (answer == QMessageBox::Cancel)
                return;
            changed = m_editor.project(); // work may have finished while she thought
            remarks = change(changed);
            if (answer == QMessageBox::No)
                keepFilledCells(changed, m_editor.project());
        }
        std::set<TakeId> selected;
        for (const QModelIndex& row : m_table->selectionModel()->selectedIndexes())
            selected.insert(m_model->takeAt(row.row())->id);
        const bool wasNarrowed = std::ssize(chosenTakes()) < m_model->rowCount();
        m_editor.workspace().document().edit(name, [&](Project& project) { project = changed; });
        refresh();
        m_model->setGrouping(grouping());
        // Or the next command would work on all takes.
        for (int row = 0; wasNarrowed && row < m_model->rowCount(); ++row) {
            if (selected.contains(m_model->takeAt(row)->id))
                m_table->selectionModel()->select(m_model->index(row, 0),
                                                  QItemSelectionModel::Select | QItemSelectionModel::Rows);
        }
        // The first says what was done, and any other what was not.
        if (remarks.size() > 1)
            m_dialogs.showRemark(joinedSentences(remarks));
        else if (!remarks.isEmpty())
            m_editor.tell(remarks.front());
    } catch (const std::runtime_error& error) {
        m_dialogs.showFailure(describe(error));
    }
}

void CorpusWindow::copyCells() const
{
    QModelIndexList cells = m_table->selectionModel()->selectedIndexes();
    std::sort(cells.begin(), cells.end());
    QString text;
    for (qsizetype index = 0; index < cells.size(); ++index)
        text += withFormulaGuard(cells[index].data().toString().simplified()) +
                (cells.value(index + 1).row() == cells[index].row() ? u'\t' : u'\n');
    QApplication::clipboard()->setText(text);
}

void CorpusWindow::fillSelectedCells(const QString& text)
{
    std::vector<std::pair<QModelIndex, QString>> cells;
    for (const QModelIndex& cell : m_table->selectionModel()->selectedIndexes()) {
        if (cell.column() > 0)
            cells.emplace_back(cell, text);
    }
    m_model->setCells(cells);
}

void CorpusWindow::pasteCells()
{
    const QString text = QApplication::clipboard()->text();
    const QStringList lines = QString(text).remove(u'\r').remove(QRegularExpression("\n$")).split(u'\n');
    const QStringList headings = lines.front().toLower().remove(u' ').split(u'\t');
    if (lines.size() > 1 && headings.size() > 1 &&
        std::ranges::any_of(takeHeadings(), [&](const QString& one) { return headings.contains(one); })) {
        editProject(tr("Import Columns"), [&](Project& project) {
            return fillFromTable(project, Table(tr("The clipboard"), text, takeHeadings()));
        });
        return;
    }
    if (lines.size() == 1 && headings.size() == 1) {
        fillSelectedCells(withoutFormulaGuard(lines.front()).toString());
        return;
    }
    const QModelIndexList selected = m_table->selectionModel()->selectedIndexes();
    const QModelIndex corner =
        selected.isEmpty() ? m_model->index(0, 1) : *std::ranges::min_element(selected, std::less());
    std::vector<std::pair<QModelIndex, QString>> cells;
    for (int row = corner.row(); const QString& line : lines) {
        for (int column = corner.column(); const QString& cell : line.split(u'\t'))
            cells.emplace_back(m_model->index(row, column++), withoutFormulaGuard(cell).toString());
        ++row;
    }
    const auto lostCount = std::ranges::count_if(cells, [&](const auto& cell) {
        return !cell.first.isValid() || !m_model->flags(cell.first).testFlag(Qt::ItemIsEditable);
    });
    m_model->setCells(cells);
    if (lostCount > 0)
        m_dialogs.showRemark(
            tr("Cells that had no place in the table, and were not pasted: %1.").arg(lostCount));
}

void CorpusWindow::addColumn()
{
    const QString heading = QInputDialog::getText(this, tr("Add Column"), tr("Its name:")).simplified();
    editProject(tr("Add Column"), [&](Project& project) {
        const QString column = columnCalled(heading, project.takes);
        changeEveryTake(project, [&](Take& take) { take.setColumn(column, take.column(column)); });
        return QStringList();
    });
}

void CorpusWindow::removeColumn()
{
    editProject(tr("Remove Column"),
                [column = m_model->columnAt(m_table->currentIndex().column())](Project& project) {
                    changeEveryTake(project, [&](Take& take) { take.columns.erase(column); });
                    return column.isEmpty() ? QStringList{tr("Click a cell of the column first.")}
                                            : QStringList();
                });
}

void CorpusWindow::fillColumnsFromNames()
{
    const Takes takes = chosenTakes();
    if (takes.empty())
        return;
    const QString name = takes.front()->name;
    const QString separator = QRegularExpression("[_/ -]").match(name).captured();
    QInputDialog dialog(this);
    dialog.setWindowTitle(tr("Fill from Names"));
    dialog.setLabelText(
        plainToolTip(tr("The first name is “%1”. Write how the names are made: <singer>, <piece> or any "
                        "other column where its value stands, and * for anything else.")
                         .arg(name)));
    dialog.setTextValue(separator.isEmpty() ? "<singer>" : "<singer>" + separator + "*");
    if (dialog.exec() != QDialog::Accepted)
        return;
    editProject(tr("Fill from Names"), [&](Project& project) {
        const int count = fillFromNames(project, chosenTakes(), dialog.textValue());
        return QStringList{tr("Names that fit the pattern: %1 of %2.").arg(count).arg(takes.size())};
    });
}

void CorpusWindow::importColumns()
{
    const QString path =
        m_dialogs.askToOpen(tr("Import Columns"), {{tr("Tables"), {"csv", "tsv", "txt", "xlsx"}}}).value(0);
    if (!path.isEmpty())
        editProject(tr("Import Columns"), [&](Project& project) { return fillFromFile(project, path, {}); });
}

} // namespace fushi
