#include "app/gui/files/export_actions.h"
#include "app/gui/listening/listener_window.h"
#include "app/gui/listening/listening_pages.h"
#include "core/formats/file_error.h"
#include "widgets/controls/control_makers.h"
#include "widgets/timeline/editor.h"
#include "widgets/timeline/labels.h"

#include <QAction>
#include <QCoreApplication>
#include <QDesktopServices>
#include <QDir>
#include <QInputDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QUrl>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct TestRunPage {
    Q_DECLARE_TR_FUNCTIONS(TestRunPage)
};

void openListenerWindow(TestDesk& desk, const TestRun& run, ListenerWindow::Answers answers)
{
    try {
        if (answers == ListenerWindow::Answers::Kept && desk.isEditable())
            writeTest(desk.test());
        auto* window = new ListenerWindow(desk.dialogs().window(), desk.player(), desk.test(), run, answers);
        QObject::connect(window, &QDialog::finished, &desk, &TestDesk::readFolder);
        window->setWindowModality(Qt::ApplicationModal);
        window->showFullScreen();
        window->activateWindow();
    } catch (const FileError& error) {
        desk.dialogs().showFailure(describe(error));
    }
}

/// A name that has an unfinished run goes on with it.
void askAndRun(TestDesk& desk)
{
    desk.readFolder();
    const std::vector<TestRun> runs = desk.runs();
    const auto unfinished =
        std::find_if(runs.rbegin(), runs.rend(), [](const TestRun& run) { return !run.isFinished(); });
    const QString offered =
        unfinished != runs.rend() ? unfinished->listener : QString("L%1").arg(runs.size() + 1);
    const QString name =
        QInputDialog::getText(
            &desk.dialogs().window(), TestRunPage::tr("Run the Test"),
            TestRunPage::tr(
                "The listener’s name or code.\nOne who has not finished goes on where she stopped."),
            QLineEdit::Normal, offered)
            .simplified();
    if (name.isEmpty() || !whyNotRunnable(desk.test()).isEmpty())
        return;
    const auto resumed = std::ranges::find_if(
        runs, [&](const TestRun& run) { return run.listener == name && !run.isFinished(); });
    openListenerWindow(
        desk, resumed != runs.end() ? *resumed : newRun(desk.test(), name, static_cast<int>(runs.size())),
        ListenerWindow::Answers::Kept);
}

void exportTestFolder(TestDesk& desk)
{
    static const QRegularExpression unsafe(R"([^\p{L}\p{N} _-])");
    const QString parent = desk.dialogs().askForFolder(TestRunPage::tr("Where to Put the Test’s Folder"));
    const QString name = QString(desk.test().name).remove(unsafe).trimmed().left(60);
    const QString folder = parent.isEmpty() ? parent : QDir(parent).filePath(name.isEmpty() ? "test" : name);
    exportInBackground(desk.editor(), folder, [folder, test = desk.test()](Progress&) {
        copiedTo(folder, test);
        return QStringList{TestRunPage::tr("Drop that folder on Fushi to run it.")};
    });
}

void mergeAnswers(TestDesk& desk)
{
    const QString chosen = desk.dialogs().askForFolder(TestRunPage::tr("The Folder That Has Come Back"));
    if (chosen.isEmpty())
        return;
    desk.editor().workspace().jobs().start(
        TestRunPage::tr("Merging answers"), [&desk, chosen, test = desk.test()](Progress&) -> Jobs::Outcome {
            // It may be a folder of such folders.
            QStringList folders;
            for (const QFileInfo& entry : QDir(chosen).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
                if (isTestFolder(entry.filePath()))
                    folders << entry.filePath();
            }
            QStringList problems;
            int count = 0;
            for (const QString& folder :
                 folders.isEmpty() || isTestFolder(chosen) ? QStringList{chosen} : folders) {
                try {
                    count += mergeRuns(test, folder, problems);
                } catch (const FileError& error) {
                    problems << describe(error);
                }
            }
            return [&desk, count, problems] {
                desk.readFolder();
                desk.editor().tell(TestRunPage::tr("New answers: %1.").arg(count));
                if (!problems.isEmpty())
                    desk.dialogs().showFailure(problems.join("\n\n"));
            };
        });
}

QString lengthOf(const ListeningTest& test)
{
    constexpr double answeringSeconds = 2;
    double seconds = 0;
    for (const QString& item : test.items()) {
        const std::vector<Stimulus> stimuli = test.stimuliOf(item);
        const double hearings = test.design == Design::Choice ? 1
                                                              : static_cast<double>(stimuli.size() - 1) *
                                                                    (test.design == Design::Abx ? 1.5 : 1);
        for (const Stimulus& stimulus : stimuli)
            seconds += test.repeats * hearings * (stimulus.seconds + 0.5);
    }
    const std::int64_t trials = trialCount(test.plan());
    return TestRunPage::tr("Trials for each listener: %1, in about %2 min.")
        .arg(trials)
        .arg(std::ceil((seconds + answeringSeconds * static_cast<double>(trials)) / 60));
}

} // namespace

QWidget* makeTestRunPage(TestDesk& desk)
{
    auto* page = new QWidget;
    const auto isRunnable = [&desk] { return whyNotRunnable(desk.test()).isEmpty(); };
    page->addActions({makeDeskAction(
                          desk, page, TestRunPage::tr("Run the Test…"),
                          TestRunPage::tr("Give the whole screen to a listener"),
                          [&desk] {
                              withSoundDevice(desk.player(), desk.dialogs(), [&desk] {
                                  QTimer::singleShot(0, &desk, [&desk] { askAndRun(desk); });
                              });
                          },
                          isRunnable),
                      makeDeskAction(
                          desk, page, TestRunPage::tr("Try It"),
                          TestRunPage::tr("Go through the test yourself, without keeping the answers"),
                          [&desk, isRunnable] {
                              withSoundDevice(desk.player(), desk.dialogs(), [&desk, isRunnable] {
                                  if (isRunnable())
                                      openListenerWindow(desk, newRun(desk.test(), {}, 0),
                                                         ListenerWindow::Answers::Dropped);
                              });
                          },
                          isRunnable),
                      makeDeskAction(
                          desk, page, TestRunPage::tr("Export Test…"),
                          TestRunPage::tr("Copy the test, without answers, to be run on another computer"),
                          [&desk] { exportTestFolder(desk); }, isRunnable),
                      makeDeskAction(
                          desk, page, TestRunPage::tr("Merge Answers…"),
                          TestRunPage::tr("Bring in the answers from such a copy. None is counted twice"),
                          [&desk] { mergeAnswers(desk); }, isRunnable),
                      makeDeskAction(
                          desk, page, TestRunPage::tr("Show the Test’s Folder"),
                          TestRunPage::tr("Open the folder that holds the sounds and the answers"),
                          [&desk] { QDesktopServices::openUrl(QUrl::fromLocalFile(desk.test().folder)); },
                          [&desk] { return !desk.test().stimuli.empty(); })});
    const QList<QAction*> actions = page->actions();

    QLabel* state = makeNote({});
    state->setObjectName("testState");
    state->setForegroundRole(QPalette::WindowText);
    auto* listeners = new QListWidget;
    listeners->setAccessibleName(TestRunPage::tr("Listeners"));
    listeners->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    listeners->setMinimumHeight(80);
    QVBoxLayout* layout = pageLayout(*page);
    layout->addWidget(state);
    layout->addLayout(makeRow({makeButton(actions[0]), makeButton(actions[1])}));
    layout->addWidget(makeNote(listeners->accessibleName()));
    layout->addWidget(listeners, 1);
    layout->addLayout(makeRow({makeButton(actions[2]), makeButton(actions[3])}));
    layout->addWidget(makeButton(actions[4]));
    QObject::connect(&desk, &TestDesk::changed, page, [&desk, state, listeners] {
        const QString reason = whyNotRunnable(desk.test());
        state->setText(
            (QStringList{reason.isEmpty() ? lengthOf(desk.test()) : reason} + desk.problems()).join(u'\n'));
        listeners->clear();
        for (const TestRun& run : desk.runs())
            listeners->addItem(run.isFinished()
                                   ? TestRunPage::tr("%1: finished").arg(run.listener)
                                   : TestRunPage::tr("%1: stopped after %2 of %3")
                                         .arg(run.listener, QString::number(answersIn({run}).size()),
                                              QString::number(trialCount(desk.test().plan()))));
    });
    return page;
}

} // namespace fushi
