#include "app/gui/studies/listening/listening_panel.h"

#include "app/gui/studies/listening/listener_window.h"
#include "app/gui/studies/listening/listening_pages.h"
#include "core/playback/study_sound.h"
#include "core/project/call_later.h"
#include "core/studies/listening/listening_test.h"
#include "core/studies/listening/run_merging.h"
#include "core/studies/listening/test_templates.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/timeline/editor.h"

#include <QAction>
#include <QComboBox>
#include <QCoreApplication>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct ListeningPanel {
    Q_DECLARE_TR_FUNCTIONS(ListeningPanel)
};

QList<QAction*> makeTestActions(CurrentTest& current, QObject* owner)
{
    Editor& editor = current.editor();
    const auto hasTest = [&current] { return current.hasTest(); };
    QList<QAction*> starts{makeAction(owner, ListeningPanel::tr("Empty Test"), {},
                                      ListeningPanel::tr("Start a listening test without any sounds"),
                                      [&current] { current.addTest([](ListeningTest&, Progress&) {}); })};
    for (const Experiment& experiment : allExperiments())
        starts << makeTakeAction(
            editor, owner, experiment.title, {}, experiment.explanation,
            [&current, &editor, plan = experiment.plan] {
                current.addTest([plan, sources = editor.soundSources(), selection = editor.selection(),
                                 dialogs = current.dialogs()](ListeningTest& test, Progress& progress) {
                    const ExperimentPlan made = plan(sources, selection);
                    fillFromPlan(test, made, progress);
                    if (!made.warning.isEmpty())
                        callLater(&dialogs.window(),
                                  [dialogs, warning = made.warning] { dialogs.showRemark(warning); });
                });
            });
    return starts +
           QList<QAction*>{
               makeTestAction(
                   current, owner, ListeningPanel::tr("Copy of This Test"),
                   ListeningPanel::tr("Start another test with the same sounds and design, and no answers"),
                   [&current] {
                       current.addTest([model = current.test()](ListeningTest& test, Progress&) {
                           ListeningTest copy = model;
                           copy.id = test.id;
                           copy.name = ListeningPanel::tr("%1 (copy)").arg(model.name);
                           test = copiedTo(test.folder, copy);
                       });
                   },
                   hasTest),
               makeAction(owner, ListeningPanel::tr("Open a Test’s Folder…"), {},
                          ListeningPanel::tr("Add a test that was made elsewhere"),
                          [&current] {
                              if (const QString folder = current.dialogs().askForFolder(
                                      ListeningPanel::tr("Open a Test’s Folder"));
                                  !folder.isEmpty())
                                  openTestFolder(current.editor(), current.dialogs(), folder);
                          }),
               makeTestAction(
                   current, owner, ListeningPanel::tr("Remove Test"),
                   ListeningPanel::tr("Remove the test from the project; its folder stays on the disk"),
                   [&current, &editor] {
                       editor.workspace().document().edit(
                           ListeningPanel::tr("Remove Test"), [id = current.test().id](Project& project) {
                               std::erase_if(project.study<ListeningTests>().all,
                                             [&](const ListeningTest& test) { return test.id == id; });
                           });
                   },
                   hasTest)};
}

/// The test does not join the project, whose Sounds page would tell the labels.
void openForListener(CurrentTest& current, const QString& path)
{
    try {
        runForListener(current.dialogs(), current.player(), readTest(path), ListenerWindow::Answers::Kept,
                       [&current] { current.readFolder(); });
    } catch (const FileError& error) {
        current.dialogs().showFailure(describe(error));
    }
}

/// Answers that are opened together are merged together. Other paths stay on the list.
void openTestsAndAnswers(CurrentTest& current, QStringList& paths)
{
    QStringList answers;
    for (const QString& path : std::exchange(paths, {})) {
        if (isTestFolder(path))
            openForListener(current, path);
        else
            (isAnswerFile(path) ? answers : paths) << path;
    }
    if (!answers.isEmpty())
        mergeAnswerPaths(current, answers);
}

QComboBox* makeTestChoice(CurrentTest& current)
{
    QComboBox* box = makeChoiceBox(ListeningPanel::tr("Listening test"), {});
    box->setToolTip(ListeningPanel::tr("The project’s listening tests"));
    box->setPlaceholderText(ListeningPanel::tr("No test yet"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QObject::connect(box, &QComboBox::activated, &current,
                     [&current, box] { current.choose(box->currentData().toString()); });
    QObject::connect(&current, &CurrentTest::changed, box, [&current, box] {
        box->clear();
        for (const ListeningTest& test : current.editor().project().study<ListeningTests>().all)
            box->addItem(test.name.simplified(), test.id);
        box->setCurrentIndex(box->findData(current.test().id));
    });
    return box;
}

} // namespace

QAction* makeTestAction(CurrentTest& current, QObject* owner, const QString& text, const QString& tip,
                        std::function<void()> run, std::function<bool()> applies)
{
    QAction* action = makeAction(owner, text, {}, tip, std::move(run));
    QObject::connect(&current, &CurrentTest::changed, action,
                     [action, applies = std::move(applies)] { action->setEnabled(applies()); });
    return action;
}

StudyPanel makeListeningPanel(const StudyContext& context)
{
    StudyPanel study{ListeningPanel::tr("Listening"),
                     ListeningPanel::tr("&Listening"),
                     new QWidget,
                     {},
                     {},
                     [&editor = context.editor] {
                         return !editor.hasTake() && !editor.project().study<ListeningTests>().all.empty();
                     }};
    CurrentTest& current = *new CurrentTest(context, study.panel);
    auto* tests = new QMenu(ListeningPanel::tr("&New Test"), study.panel);
    QList<QAction*> testActions = makeTestActions(current, study.panel);
    QAction* remove = testActions.takeLast();
    tests->addActions(testActions);
    auto* create = new QPushButton(ListeningPanel::tr("New"));
    create->setToolTip(ListeningPanel::tr("Start a test: an empty one, or one of the papers’ experiments"));
    create->setFocusPolicy(Qt::TabFocus);
    create->setMenu(tests);
    study.transportActions = {makeBlindCheckAction(context, study.panel)};
    study.actions = study.transportActions + QList{tests->menuAction(), remove};

    auto* top = new QHBoxLayout;
    top->setContentsMargins(0, 0, 0, 6);
    top->setSpacing(4);
    top->addWidget(makeTestChoice(current), 1);
    top->addWidget(create);
    auto* layout = new QVBoxLayout(study.panel);
    layout->addLayout(top);
    QWidget* sounds = makeTestSoundsPage(current);
    addPages(study, *layout,
             {{ListeningPanel::tr("Sounds"), sounds},
              {ListeningPanel::tr("Design"), makeTestDesignPage(current)},
              {ListeningPanel::tr("Run"), makeTestRunPage(current)},
              {ListeningPanel::tr("Results"), makeTestResultsPage(current)}});
    study.contextActions = {sounds->actions().front()};
    study.open = [&current](QStringList& paths) { openTestsAndAnswers(current, paths); };
    current.readFolder();
    return study;
}

} // namespace fushi
