#include "app/gui/listening/listening_study.h"

#include "app/gui/listening/listening_pages.h"
#include "core/playback/test_templates.h"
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

QList<QAction*> makeTestActions(TestDesk& desk, QObject* owner)
{
    Editor& editor = desk.editor();
    const auto fromTemplate = [&](TestTemplate which, const QString& text, const QString& tip) {
        return makeTakeAction(editor, owner, text, {}, tip, [&desk, &editor, which] {
            desk.addTest([which, stage = editor.stage(), selection = editor.selection()](ListeningTest& test,
                                                                                         Progress& progress) {
                fillFromTemplate(test, which, stage, selection, progress);
            });
        });
    };
    const auto hasTest = [&desk] { return desk.hasTest(); };
    return {
        makeAction(owner, ListeningStudy::tr("Empty Test"), {},
                   ListeningStudy::tr("Start a listening test without any sounds"),
                   [&desk] { desk.addTest([](ListeningTest&, Progress&) {}); }),
        fromTemplate(TestTemplate::NagautaPitch, ListeningStudy::tr("Sung against Modelled Pitch"),
                     ListeningStudy::tr(
                         "The nagauta paper’s rated pairs: both contours on a held vowel, an octave lower")),
        fromTemplate(
            TestTemplate::NagautaPower, ListeningStudy::tr("Flat, Sung and Modelled Power"),
            ListeningStudy::tr("The nagauta paper’s choice of three, on a held vowel, an octave lower")),
        fromTemplate(
            TestTemplate::Shout, ListeningStudy::tr("The Eight Shout Stimuli"),
            ListeningStudy::tr("The shout paper’s forced choice over all pairs of Q0F0E0 to Q1F1E1")),
        makeDeskAction(
            desk, owner, ListeningStudy::tr("Copy of This Test"),
            ListeningStudy::tr("Start another test with the same sounds and design, and no answers"),
            [&desk] {
                desk.addTest([model = desk.test()](ListeningTest& test, Progress&) {
                    ListeningTest copy = model;
                    copy.id = test.id;
                    copy.name = ListeningStudy::tr("%1 (copy)").arg(model.name);
                    test = copiedTo(test.folder, copy);
                });
            },
            hasTest),
        makeAction(owner, ListeningStudy::tr("Open a Test’s Folder…"), {},
                   ListeningStudy::tr("Add a test that was made elsewhere"),
                   [&desk] {
                       if (const QString folder =
                               desk.dialogs().askForFolder(ListeningStudy::tr("Open a Test’s Folder"));
                           !folder.isEmpty())
                           openTestFolder(desk.editor(), desk.dialogs(), folder);
                   }),
        makeDeskAction(
            desk, owner, ListeningStudy::tr("Remove Test"),
            ListeningStudy::tr("Remove the test from the project; its folder stays on the disk"),
            [&desk, &editor] {
                editor.workspace().document().edit(ListeningStudy::tr("Remove Test"), [id = desk.test().id](
                                                                                          Project& project) {
                    std::erase_if(project.tests, [&](const ListeningTest& test) { return test.id == id; });
                });
            },
            hasTest)};
}

QComboBox* makeTestChoice(TestDesk& desk)
{
    QComboBox* box = makeChoiceBox(ListeningStudy::tr("Listening test"), {});
    box->setToolTip(ListeningStudy::tr("The project’s listening tests"));
    box->setPlaceholderText(ListeningStudy::tr("No test yet"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QObject::connect(box, &QComboBox::activated, &desk,
                     [&desk, box] { desk.choose(box->currentData().toString()); });
    QObject::connect(&desk, &TestDesk::changed, box, [&desk, box] {
        box->clear();
        for (const ListeningTest& test : desk.editor().project().tests)
            box->addItem(test.name.simplified(), test.id);
        box->setCurrentIndex(box->findData(desk.test().id));
    });
    return box;
}

} // namespace

QAction* makeDeskAction(TestDesk& desk, QObject* owner, const QString& text, const QString& tip,
                        std::function<void()> run, std::function<bool()> applies)
{
    QAction* action = makeAction(owner, text, {}, tip, std::move(run));
    QObject::connect(&desk, &TestDesk::changed, action,
                     [action, applies = std::move(applies)] { action->setEnabled(applies()); });
    return action;
}

Study makeListeningStudy(const StudyContext& context)
{
    Study study{ListeningStudy::tr("Listening"),
                ListeningStudy::tr("&Listening"),
                new QWidget,
                {},
                {},
                [&editor = context.editor] { return !editor.hasTake() && !editor.project().tests.empty(); }};
    TestDesk& desk = *new TestDesk(context, study.panel);
    auto* tests = new QMenu(ListeningStudy::tr("&New Test"), study.panel);
    QList<QAction*> testActions = makeTestActions(desk, study.panel);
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
    top->addWidget(makeTestChoice(desk), 1);
    top->addWidget(create);
    auto* layout = new QVBoxLayout(study.panel);
    layout->addLayout(top);
    QWidget* sounds = makeTestSoundsPage(desk);
    addPages(study, *layout,
             {{ListeningStudy::tr("Sounds"), sounds},
              {ListeningStudy::tr("Design"), makeTestDesignPage(desk)},
              {ListeningStudy::tr("Run"), makeTestRunPage(desk)},
              {ListeningStudy::tr("Results"), makeTestResultsPage(desk)}});
    study.contextActions = {sounds->actions().front()};
    desk.readFolder();
    return study;
}

} // namespace fushi
