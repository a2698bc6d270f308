#include "app/gui/files/export_actions.h"
#include "app/gui/studies/listening/listener_window.h"
#include "app/gui/studies/listening/listening_pages.h"
#include "core/files/file_error.h"
#include "core/reports/labels.h"
#include "widgets/controls/control_makers.h"
#include "widgets/timeline/editor.h"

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

void openListenerWindow(CurrentTest& current, const TestRun& run, ListenerWindow::Answers answers)
{
    try {
        if (answers == ListenerWindow::Answers::Kept && current.isEditable())
            writeTest(current.test());
        auto* window =
            new ListenerWindow(current.dialogs().window(), current.player(), current.test(), run, answers);
        QObject::connect(window, &QDialog::finished, &current, &CurrentTest::readFolder);
        window->setWindowModality(Qt::ApplicationModal);
        window->showFullScreen();
        window->activateWindow();
    } catch (const FileError& error) {
        current.dialogs().showFailure(describe(error));
    }
}

/// A name that has an unfinished run goes on with it.
void askAndRun(CurrentTest& current)
{
    current.readFolder();
    const std::vector<TestRun> runs = current.runs();
    const auto unfinished =
        std::find_if(runs.rbegin(), runs.rend(), [](const TestRun& run) { return !run.isFinished(); });
    const QString offered =
        unfinished != runs.rend() ? unfinished->listener : QString("L%1").arg(runs.size() + 1);
    const QString name =
        QInputDialog::getText(
            &current.dialogs().window(), TestRunPage::tr("Run the Test"),
            TestRunPage::tr(
                "The listener’s name or code.\nOne who has not finished goes on where she stopped."),
            QLineEdit::Normal, offered)
            .simplified();
    if (name.isEmpty() || !whyNotRunnable(current.test()).isEmpty())
        return;
    const auto resumed = std::ranges::find_if(
        runs, [&](const TestRun& run) { return run.listener == name && !run.isFinished(); });
    openListenerWindow(current,
                       resumed != runs.end() ? *resumed
                                             : newRun(current.test(), name, static_cast<int>(runs.size())),
                       ListenerWindow::Answers::Kept);
}

void exportTestFolder(CurrentTest& current)
{
    static const QRegularExpression unsafe(R"([^\p{L}\p{N} _-])");
    const QString parent = current.dialogs().askForFolder(TestRunPage::tr("Where to Put the Test’s Folder"));
    const QString name = QString(current.test().name).remove(unsafe).trimmed().left(60);
    const QString folder = parent.isEmpty() ? parent : QDir(parent).filePath(name.isEmpty() ? "test" : name);
    exportInBackground(current.editor(), folder, [folder, test = current.test()](Progress&) {
        copiedTo(folder, test);
        return QStringList{TestRunPage::tr("Drop that folder on Fushi to run it.")};
    });
}

void mergeAnswers(CurrentTest& current)
{
    const QString chosen = current.dialogs().askForFolder(TestRunPage::tr("The Folder That Has Come Back"));
    if (chosen.isEmpty())
        return;
    current.editor().workspace().jobs().start(
        TestRunPage::tr("Merging answers"),
        [&current, chosen, test = current.test()](Progress&) -> Jobs::Outcome {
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
            return [&current, count, problems] {
                current.readFolder();
                current.editor().tell(TestRunPage::tr("New answers: %1.").arg(count));
                if (!problems.isEmpty())
                    current.dialogs().showFailure(problems.join("\n\n"));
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

QWidget* makeTestRunPage(CurrentTest& current)
{
    auto* page = new QWidget;
    const auto isRunnable = [&current] { return whyNotRunnable(current.test()).isEmpty(); };
    page->addActions(
        {makeTestAction(
             current, page, TestRunPage::tr("Run the Test…"),
             TestRunPage::tr("Give the whole screen to a listener"),
             [&current] {
                 withSoundDevice(current.player(), current.dialogs(), [&current] {
                     QTimer::singleShot(0, &current, [&current] { askAndRun(current); });
                 });
             },
             isRunnable),
         makeTestAction(
             current, page, TestRunPage::tr("Try It"),
             TestRunPage::tr("Go through the test yourself, without keeping the answers"),
             [&current, isRunnable] {
                 withSoundDevice(current.player(), current.dialogs(), [&current, isRunnable] {
                     if (isRunnable())
                         openListenerWindow(current, newRun(current.test(), {}, 0),
                                            ListenerWindow::Answers::Dropped);
                 });
             },
             isRunnable),
         makeTestAction(
             current, page, TestRunPage::tr("Export Test…"),
             TestRunPage::tr("Copy the test, without answers, to be run on another computer"),
             [&current] { exportTestFolder(current); }, isRunnable),
         makeTestAction(
             current, page, TestRunPage::tr("Merge Answers…"),
             TestRunPage::tr("Bring in the answers from such a copy. None is counted twice"),
             [&current] { mergeAnswers(current); }, isRunnable),
         makeTestAction(
             current, page, TestRunPage::tr("Show the Test’s Folder"),
             TestRunPage::tr("Open the folder that holds the sounds and the answers"),
             [&current] { QDesktopServices::openUrl(QUrl::fromLocalFile(current.test().folder)); },
             [&current] { return !current.test().stimuli.empty(); })});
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
    QObject::connect(&current, &CurrentTest::changed, page, [&current, state, listeners] {
        const QString reason = whyNotRunnable(current.test());
        state->setText(
            (QStringList{reason.isEmpty() ? lengthOf(current.test()) : reason} + current.problems())
                .join(u'\n'));
        listeners->clear();
        for (const TestRun& run : current.runs())
            listeners->addItem(run.isFinished()
                                   ? TestRunPage::tr("%1: finished").arg(run.listener)
                                   : TestRunPage::tr("%1: stopped after %2 of %3")
                                         .arg(run.listener, QString::number(answersIn({run}).size()),
                                              QString::number(trialCount(current.test().plan()))));
    });
    return page;
}

} // namespace fushi
