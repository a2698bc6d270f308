#include "app/gui/report_view.h"

#include "app/gui/files/export_actions.h"
#include "app/gui/result_table_model.h"
#include "widgets/controls/control_makers.h"
#include "widgets/lanes/chart_lane.h"
#include "widgets/timeline/lane_picture.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QHeaderView>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QTableView>
#include <QVBoxLayout>

namespace fushi {

ReportView::ReportView(Editor& editor, const FileDialogs& dialogs, const QString& title, Room room)
    : m_editor(editor),
      m_dialogs(dialogs),
      m_room(room),
      m_fileStem(title),
      m_head(new QHBoxLayout),
      m_pages(makeChoiceBox(title, {})),
      m_picture(new LanePicture),
      m_model(new ResultTableModel(this)),
      m_sorted(new QSortFilterProxyModel(this)),
      m_table(new QTableView),
      m_note(makeNote({})),
      m_exportTable(makeAction(this, tr("Table…"), {},
                               tr("Export these numbers as CSV or a workbook, for a spreadsheet or R"),
                               [this] { exportTable(); })),
      m_exportFigure(makeAction(this, tr("Figure…"), {}, tr("Export this plot as PDF, SVG or PNG"), [this] {
          exportLanes(m_editor, m_picture->lanes(), lanesOf(m_result).span, m_dialogs, fileStem(),
                      m_result.outOfDate);
      }))
{
    setAccessibleName(title);
    m_pages->setToolTip(tr("Choose what to look at"));
    m_picture->setAccessibleName(tr("%1: plot").arg(title));
    m_picture->setMinimumHeight(170);
    if (room == Room::Panel) {
        m_picture->setMaximumHeight(260);
        m_picture->setCursor(Qt::PointingHandCursor);
        m_picture->onClick = [this] { enlarge(); };
    }
    m_table->setAccessibleName(tr("%1: table").arg(title));
    m_sorted->setSourceModel(m_model);
    m_sorted->setSortRole(ResultTableModel::sortRole);
    m_table->setModel(m_sorted);
    m_table->sortByColumn(-1, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);
    m_table->setAlternatingRowColors(true);
    m_table->setWordWrap(false);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->setTabKeyNavigation(false);
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_table->setMinimumHeight(120);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    m_table->horizontalHeader()->setResizeContentsPrecision(60);
    auto* foot = m_foot = new QHBoxLayout;
    if (room == Room::Panel)
        foot->addWidget(
            makeButton(makeAction(this, tr("Larger…"), {}, tr("Show the plot and its numbers in a window"),
                                  [this] { enlarge(); })));
    else
        foot->addStretch();
    foot->addWidget(makeButton(m_exportTable, room == Room::Window ? tr("Export Table…") : QString()));
    foot->addWidget(makeButton(m_exportFigure, room == Room::Window ? tr("Export Figure…") : QString()));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    m_head->addWidget(m_pages, 1);
    column->addLayout(m_head);
    column->addWidget(m_picture, 5);
    column->addWidget(m_table, 3);
    column->addWidget(m_note);
    column->addStretch();
    column->addLayout(foot);
    connect(m_pages, &QComboBox::currentIndexChanged, this, [this] {
        m_table->sortByColumn(-1, Qt::AscendingOrder);
        m_table->scrollToTop();
        workOutResult();
    });
    for (const auto signal : {&QTableView::clicked, &QTableView::activated})
        connect(m_table, signal, this, &ReportView::goTo);
    showResult({});
}

void ReportView::setReport(Report report)
{
    m_report = std::move(report);
    const QSignalBlocker blocker(m_pages);
    const QVariant key = m_pages->currentData();
    // The list may be open while results keep coming, so it is left alone if it is right.
    bool isListed = m_pages->count() == std::ssize(m_report);
    for (int index = 0; isListed && index < m_pages->count(); ++index)
        isListed = m_pages->itemData(index) == m_report[index].key &&
                   m_pages->itemText(index) == m_report[index].title;
    if (!isListed) {
        m_pages->clear();
        for (const ReportPage& page : m_report)
            m_pages->addItem(page.title, page.key);
        m_pages->setCurrentIndex(std::max(m_pages->findData(key), 0));
    }
    m_pages->setHidden(m_pages->count() == 1 && m_head->count() == 1);
    workOutResult();
    if (m_larger != nullptr && m_larger->isVisible())
        m_larger->setReport(m_report);
}

void ReportView::addControl(const QString& label, QWidget* control)
{
    m_head->addSpacing(12);
    m_head->addWidget(new QLabel(label));
    m_head->addWidget(control);
}

void ReportView::addButton(QAction* action)
{
    addAction(action); // for its keys
    m_foot->insertWidget(m_footActionCount++, makeButton(action));
}

void ReportView::showPage(const QString& key)
{
    m_pages->setCurrentIndex(std::max(m_pages->findData(key), 0));
}

void ReportView::workOutResult()
{
    if (m_job)
        m_job->progress.cancel();
    if (m_report.empty()) {
        showResult({});
        return;
    }
    // What is exported must be the page that is on show.
    m_exportTable->setEnabled(false);
    m_exportFigure->setEnabled(false);
    const auto show = [view = QPointer(this)](const Result& result) {
        if (view)
            view->showResult(result);
    };
    m_job = m_editor.workspace().jobs().start(
        tr("Working out the results"),
        [show, page = m_report[m_pages->currentIndex()]](Progress&) -> Jobs::Outcome {
            return [show, result = page.result()] { show(result); };
        },
        [show](const QString& reason) { show({reason}); });
}

void ReportView::showResult(Result result)
{
    m_result = std::move(result);
    const bool hasRows = !m_result.table.rows.empty();
    if (m_result.chart) {
        const ChartLane chart = lanesOf(m_result);
        m_picture->setLanes(chart.lanes, chart.span);
    }
    m_picture->setVisible(m_result.chart.has_value());
    m_model->setTable(m_result.table);
    m_table->setSelectionBehavior(m_result.table.places.empty() ? QAbstractItemView::SelectItems
                                                                : QAbstractItemView::SelectRows);
    fitColumns();
    m_table->setVisible(hasRows && (m_room == Room::Window || !m_result.chart));
    // Beside a panel, the inspector says so already.
    const QStringList warnings = m_room == Room::Window ? m_result.outOfDate : QStringList();
    m_note->setText((warnings + QStringList{m_result.note}).join(u'\n').trimmed());
    m_note->setForegroundRole(warnings.isEmpty() ? QPalette::PlaceholderText : QPalette::WindowText);
    m_note->setVisible(!m_note->text().isEmpty());
    m_exportTable->setEnabled(hasRows || m_result.fullTable);
    m_exportFigure->setEnabled(m_result.chart.has_value());
}

void ReportView::fitColumns()
{
    QHeaderView& header = *m_table->horizontalHeader();
    header.setSortIndicatorShown(false); // every column would keep room for its arrow
    m_table->resizeColumnsToContents();
    header.setSortIndicatorShown(true);
    for (int column = 0; column < header.count(); ++column)
        header.resizeSection(column, header.sectionSize(column) + fontMetrics().averageCharWidth());
}

void ReportView::goTo(const QModelIndex& sortedIndex)
{
    if (m_result.table.places.empty())
        return;
    const ResultPlace place = m_result.table.places[m_sorted->mapToSource(sortedIndex).row()];
    if (place.span == wholeTake)
        return;
    if (const TakeId shown = m_editor.take().id; shown != place.take->id) {
        m_editor.showTake(place.take->id);
        Q_EMIT takeLeft(shown);
    }
    if (place.grace)
        m_editor.pick(Item::grace(*place.grace));
    else
        m_editor.select(place.span);
    m_editor.reveal(place.span);
}

QString ReportView::fileStem() const
{
    return m_fileStem + u' ' + m_pages->currentData().toString();
}

void ReportView::exportTable()
{
    const QString path = m_dialogs.askToSave(tr("Export Table"), fileStem(), tableKinds());
    exportInBackground(m_editor, path, [path, result = m_result](Progress&) {
        writeTable(path, cellsOf(result.exportedTable()));
        return result.outOfDate;
    });
}

void ReportView::enlarge()
{
    if (m_larger == nullptr)
        m_larger = makeReportWindow(m_editor, m_dialogs, accessibleName());
    m_larger->setFileStem(m_fileStem);
    m_larger->setReport(m_report);
    m_larger->showPage(m_pages->currentData().toString());
    m_larger->window()->show();
    m_larger->window()->raise();
}

ReportView* makeReportWindow(Editor& editor, const FileDialogs& dialogs, const QString& title)
{
    auto* window = new QDialog(&dialogs.window());
    window->setWindowTitle(title);
    auto* view = new ReportView(editor, {*window, dialogs.settings()}, title, ReportView::Room::Window);
    (new QVBoxLayout(window))->addWidget(view);
    window->resize(960, 640);
    return view;
}

std::function<ReportView&()> windowOpener(std::function<ReportView*()> make)
{
    return [make = std::move(make), made = std::make_shared<ReportView*>()]() -> ReportView& {
        ReportView*& view = *made;
        if (view == nullptr)
            view = make();
        view->window()->show();
        view->window()->raise();
        view->window()->activateWindow();
        return *view;
    };
}

} // namespace fushi
