#include "app/gui/studies/listening/listening_panel.h"

#include "app/gui/studies/listening/listening_pages.h"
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

struct ListeningStudy {
    Q_DECLARE_TR_FUNCTIONS(ListeningStudy)
};

QList<QAction*> makeTestActions(CurrentTest& current, QObject* owner)
{
    Editor& editor = current.editor();
    const auto fromTemplate = [&](TestTemplate which, const QString& text, const QString& tip) {
        return makeTakeAction(editor, owner, text, {}, tip, [&current, &editor, which] {
            current.addTest([which, sources = editor.soundSources(),
                             selection = editor.selection()](ListeningTest& test, Progress& progress) {
                fillFromTemplate(test, which, sources, selection, progress);
            });
        });
    };
    const auto hasTest = [&current] { return current.hasTest(); };
    return {
        makeAction(owner, ListeningStudy::tr("Empty Test"), {},
                   ListeningStudy::tr("Start a listening test without any sounds"),
                   [&current] { current.addTest([](ListeningTest&, Progress&) {}); }),
        fromTemplate(TestTemplate::NagautaPitch, ListeningStudy::tr("Sung against Modelled Pitch"),
                     ListeningStudy::tr(
                         "The nagauta paper’s rated pairs: both contours on a held vowel, an octave lower")),
        fromTemplate(
            TestTemplate::NagautaPower, ListeningStudy::tr("Flat, Sung and Modelled Power"),
            ListeningStudy::tr("The nagauta paper’s choice of three, on a held vowel, an octave lower")),
        fromTemplate(
            TestTemplate::Shout, ListeningStudy::tr("The Eight Shout Stimuli"),
            ListeningStudy::tr("The shout paper’s forced choice over all pairs of Q0F0E0 to Q1F1E1")),
        makeTestAction(
            current, owner, ListeningStudy::tr("Copy of This Test"),
            ListeningStudy::tr("Start another test with the same sounds and design, and no answers"),
            [&current] {
                current.addTest([model = current.test()](ListeningTest& test, Progress&) {
                    ListeningTest copy = model;
                    copy.id = test.id;
                    copy.name = ListeningStudy::tr("%1 (copy)").arg(model.name);
                    test = copiedTo(test.folder, copy);
                });
            },
            hasTest),
        makeAction(owner, ListeningStudy::tr("Open a Test’s Folder…"), {},
                   ListeningStudy::tr("Add a test that was made elsewhere"),
                   [&current] {
                       if (const QString folder =
                               current.dialogs().askForFolder(ListeningStudy::tr("Open a Test’s Folder"));
                           !folder.isEmpty())
                           openTestFolder(current.editor(), current.dialogs(), folder);
                   }),
        makeTestAction(
            current, owner, ListeningStudy::tr("Remove Test"),
            ListeningStudy::tr("Remove the test from the project; its folder stays on the disk"),
            [&current, &editor] {
                editor.workspace().document().edit(
                    ListeningStudy::tr("Remove Test"), [id = current.test().id](Project& project) {
                        std::erase_if(project.tests,
                                      [&](const ListeningTest& test) { return test.id == id; });
                    });
            },
            hasTest)};
}

QComboBox* makeTestChoice(CurrentTest& current)
{
    QComboBox* box = makeChoiceBox(ListeningStudy::tr("Listening test"), {});
    box->setToolTip(ListeningStudy::tr("The project’s listening tests"));
    box->setPlaceholderText(ListeningStudy::tr("No test yet"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QObject::connect(box, &QComboBox::activated, &current,
                     [&current, box] { current.choose(box->currentData().toString()); });
    QObject::connect(&current, &CurrentTest::changed, box, [&current, box] {
        box->clear();
        for (const ListeningTest& test : current.editor().project().tests)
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
    StudyPanel study{
        ListeningStudy::tr("Listening"),
        ListeningStudy::tr("&Listening"),
        new QWidget,
        {},
        {},
        [&editor = context.editor] { return !editor.hasTake() && !editor.project().tests.empty(); }};
    CurrentTest& current = *new CurrentTest(context, study.panel);
    auto* tests = new QMenu(ListeningStudy::tr("&New Test"), study.panel);
    QList<QAction*> testActions = makeTestActions(current, study.panel);
    QAction* remove = testActions.takeLast();
    tests->addActions(testActions);
    auto* create = new QPushButton(ListeningStudy::tr("New"));
    create->setToolTip(ListeningStudy::tr("Start a test: an empty one, or one of the papers’ experiments"));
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
             {{ListeningStudy::tr("Sounds"), sounds},
              {ListeningStudy::tr("Design"), makeTestDesignPage(current)},
              {ListeningStudy::tr("Run"), makeTestRunPage(current)},
              {ListeningStudy::tr("Results"), makeTestResultsPage(current)}});
    study.contextActions = {sounds->actions().front()};
    current.readFolder();
    return study;
}

} // namespace fushi
