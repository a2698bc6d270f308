#include "app/gui/main_window.h"

#include "app/gui/annotate/edit_menu.h"
#include "app/gui/annotate/item_table.h"
#include "app/gui/annotate/phrase_list.h"
#include "app/gui/annotate/repair_panel.h"
#include "app/gui/annotate/tier_menu.h"
#include "app/gui/annotate/transcribing.h"
#include "app/gui/balance_control.h"
#include "app/gui/display_panel.h"
#include "app/gui/files/file_actions.h"
#include "app/gui/help_menu.h"
#include "app/gui/inspector.h"
#include "app/gui/layout_menu.h"
#include "app/gui/notice_bar.h"
#include "app/gui/pitch_panel.h"
#include "app/gui/slice_window.h"
#include "app/gui/status_line.h"
#include "app/gui/study_panel.h"
#include "app/gui/takes_panel.h"
#include "app/gui/transport.h"
#include "app/gui/view_menu.h"
#include "app/gui/welcome_view.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/typing_guard.h"
#include "widgets/lanes/study_lanes.h"
#include "widgets/timeline/overview.h"
#include "widgets/timeline/timeline.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QStackedWidget>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace fushi {
namespace {

/// The last widget takes the room that is left.
QWidget* stacked(std::initializer_list<QWidget*> widgets)
{
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, widget == std::data(widgets)[widgets.size() - 1] ? 1 : 0);
    return column;
}

QScrollArea* scrolling(QWidget* panel)
{
    auto* area = new QScrollArea;
    area->setWidget(panel);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setMinimumWidth(panel->minimumSizeHint().width() + area->verticalScrollBar()->sizeHint().width());
    return area;
}

QStringList localFilesIn(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(Editor& editor, Player& player, std::shared_ptr<SoundInput> input, QSettings& settings,
                       const QString& dataFolder)
    : m_editor(editor),
      m_settings(settings),
      m_timeline(new Timeline(editor)),
      m_files(new FileActions(editor, settings, dataFolder, *this)),
      m_pages(new QStackedWidget),
      m_workPage(new QMainWindow(nullptr, Qt::Widget))
{

    auto* transport = new Transport(editor, player, settings, *m_timeline);
    auto* editing = new EditMenu(editor, *m_timeline);
    auto* tiers = new TierMenu(editor, *m_timeline, [editing](Item mark) { editing->editText(mark); });
    auto* takes = new TakesPanel(editor, *m_timeline, m_files->addRecordingAction());
    auto* phrases = new PhraseList(editor, *m_timeline);
    auto* table = new ItemTable(editor);
    auto* tracker = new PitchPanel(editor);
    auto* notices =
        new NoticeBar(editor, player, m_files->chooseRecordingAction(), tracker->actions().front());
    for (const std::shared_ptr<Lane>& lane :
         lanesOf(editor, {.refresh = [this] { m_timeline->refresh(); },
                         .editLyric = [editing](int note) { editing->editText(Item::note(note)); }}))
        m_timeline->addLane(lane);
    const QList<StudyPanel> studies =
        makeStudyPanels({editor, *m_timeline, FileDialogs(*this, settings), player, std::move(input),
                         dataFolder, [this](const QStringList& paths) { m_files->open(paths); }});
    const RepairTools repair = makeRepairTools(editor, *m_timeline); // they come last, and so are asked first

    auto* panels = new Inspector(editor);
    for (const StudyPanel& study : studies) {
        if (study.panel == nullptr)
            continue;
        QWidget* panel = scrolling(study.panel);
        panels->addPanel(Inspector::Row::Studies, study.title, panel, [this, name = study.name] {
            if (!name.isEmpty() && std::exchange(m_shownStudy, name) != name)
                m_editor.setLayout(name);
        });
        const auto show = [panels, panel] {
            if (panels->shownRow() == Inspector::Row::Studies)
                panels->showPanel(panel);
        };
        for (const QAction* action : study.actions) {
            if (const QMenu* submenu = QMenu::menuInAction(action))
                connect(submenu, &QMenu::triggered, panels, show);
            else if (!study.transportActions.contains(action))
                connect(action, &QAction::triggered, panels, show);
        }
        connect(&editor, &Editor::takeSwitched, panels, [show, panels, isInUse = study.isInUse] {
            if (isInUse() && !panels->isChosenByUser())
                show();
        });
        connect(&editor.workspace().document(), &Document::changed, panels,
                [&editor, show, isInUse = study.isInUse] {
                    if (!editor.hasTake() && isInUse())
                        show();
                });
    }
    QWidget* pitchPanel = scrolling(stacked({repair.panel, tracker}));
    panels->addPanel(Inspector::Row::General, tr("Pitch"), pitchPanel);
    // A key that makes the next drag change the pitch must be seen to have done so.
    for (const QAction* tool : repair.dragTools)
        connect(tool, &QAction::triggered, panels, [panels, pitchPanel] { panels->showPanel(pitchPanel); });
    panels->addPanel(Inspector::Row::General, tr("Table"), table);
    panels->addPanel(Inspector::Row::General, tr("Display"), scrolling(makeDisplayPanel(editor)));

    m_workPage->setCentralWidget(stacked({notices, new Overview(editor), m_timeline}));
    QToolBar* transportBar = transport->makeToolBar();
    transportBar->addSeparator();
    m_workPage->addToolBar(transportBar);
    m_workPage->setContextMenuPolicy(Qt::PreventContextMenu);
    const QList<QDockWidget*> docks{
        addDock("takes", tr("Takes and Phrases"),
                stacked({takes, makeBalancePanel(editor), makeNoteDetailPanel(editor), phrases}),
                Qt::LeftDockWidgetArea),
        addDock("panels", tr("Inspector"), panels, Qt::RightDockWidgetArea)};
    m_workPage->resizeDocks(docks, {1, 1}, Qt::Horizontal); // as narrow as their contents allow
    connect(table, &ItemTable::wanted, panels, [panels, table, dock = docks.back()] {
        dock->show();
        panels->showPanel(table);
    });
    m_pages->addWidget(new WelcomeView(*m_files));
    m_pages->addWidget(m_workPage);
    setCentralWidget(m_pages);
    setStatusBar(new StatusLine(editor, *m_timeline));

    auto* contextMenu = new QMenu(this);
    QMenu& exports = m_files->fillMenu(*menuBar()->addMenu(tr("&File")), *m_timeline);
    QMenu* editMenu = menuBar()->addMenu(tr("&Edit"));
    editing->fill(*editMenu, *contextMenu);
    for (const QWidget* part : std::initializer_list<QWidget*>{phrases, table, takes}) {
        editMenu->addSeparator();
        editMenu->addActions(part->actions());
    }
    QMenu* layouts = makeLayoutMenu(editor, *m_timeline, settings);
    fillViewMenu(*menuBar()->addMenu(tr("&View")), editor, *m_timeline, docks, *layouts, settings);
    tiers->fill(*menuBar()->addMenu(tr("&Tier")));
    QMenu* analyseMenu = menuBar()->addMenu(tr("&Analyse"));
    analyseMenu->addActions(tracker->actions());
    contextMenu->addMenu(analyseMenu->addMenu(tr("&Repair Pitch")))
        ->menu()
        ->addActions(repair.panel->actions());
    analyseMenu->addSeparator();
    analyseMenu->addActions(makeTranscribingActions(editor, this));
    analyseMenu->addSeparator();
    analyseMenu->addAction(makeSliceAction(editor, FileDialogs(*this, settings)));
    for (const StudyPanel& study : studies) {
        menuBar()->addMenu(study.menuTitle)->addActions(study.actions);
        contextMenu->addSeparator();
        contextMenu->addActions(study.contextActions);
        transportBar->addActions(study.transportActions);
        exports.addActions(study.exportActions);
        if (study.open)
            m_files->addOpener(study.open);
    }
    transportBar->addSeparator();
    transportBar->addAction(layouts->menuAction());
    qobject_cast<QToolButton*>(transportBar->widgetForAction(layouts->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
    transport->fillMenu(*menuBar()->addMenu(tr("&Play")));
    fillHelpMenu(*menuBar()->addMenu(tr("&Help")), *menuBar());

    m_timeline->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_timeline, &QWidget::customContextMenuRequested, contextMenu,
            [this, contextMenu](QPoint at) { contextMenu->popup(m_timeline->mapToGlobal(at)); });
    new TypingGuard(*m_timeline);
    setAcceptDrops(true);
    connect(&editor.workspace().document(), &Document::changed, this, &MainWindow::followDocument);
    connect(&editor.workspace().document(), &Document::saved, this, &MainWindow::followDocument);
    followDocument();

    resize(1340, 720);
    restoreGeometry(settings.value("window/geometry").toByteArray());
    m_workPage->restoreState(settings.value("window/docks").toByteArray());
}

QDockWidget* MainWindow::addDock(const QString& key, const QString& title, QWidget* content,
                                 Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title);
    dock->setObjectName(key);
    dock->setWidget(content);
    dock->setFeatures(QDockWidget::DockWidgetClosable);
    dock->setTitleBarWidget(new QWidget); // the panels have their own headings
    m_workPage->addDockWidget(area, dock);
    return dock;
}

void MainWindow::followDocument()
{
    const Document& document = m_editor.workspace().document();
    const QString name =
        document.path().isEmpty() ? tr("Untitled") : QFileInfo(document.path()).completeBaseName();
    // In a title, [*] marks where the sign of unsaved work goes, and is doubled to mean itself.
    const bool isBlank = document.project().isEmpty() && !document.isModified() && document.path().isEmpty();
    setWindowTitle(isBlank ? tr("Fushi[*]")
                           : tr("%1[*] – Fushi").arg(QString(name).replace("[*]", "[*][*]")));
    setWindowModified(document.isModified());
    QWidget* const page = document.project().isEmpty() ? m_pages->widget(0) : m_workPage;
    if (m_pages->currentWidget() != page) {
        m_pages->setCurrentWidget(page);
        (page == m_workPage ? m_timeline : page)->setFocus();
    }
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files->mayQuit());
    if (!event->isAccepted())
        return;
    m_settings.setValue("window/geometry", saveGeometry());
    m_settings.setValue("window/docks", m_workPage->saveState());
    saveLaneHeights(*m_timeline, m_settings);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localFilesIn(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that a question about unsaved work does not hold up the program that dropped the files.
    QTimer::singleShot(0, this, [this, paths = localFilesIn(*event->mimeData())] { m_files->open(paths); });
}

} // namespace fushi
