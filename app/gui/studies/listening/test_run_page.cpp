#include "app/gui/files/export_actions.h"
#include "app/gui/studies/listening/listener_window.h"
#include "app/gui/studies/listening/listening_pages.h"
#include "core/files/file_error.h"
#include "core/studies/listening/test_site.h"
#include "widgets/controls/control_makers.h"
#include "widgets/timeline/editor.h"

#include <QAction>
#include <QCoreApplication>
#include <QDesktopServices>
#include <QDir>
#include <QInputDialog>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QUrl>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct TestRunPage {
    Q_DECLARE_TR_FUNCTIONS(TestRunPage)
};

void runHere(CurrentTest& current, ListenerWindow::Answers answers)
{
    current.readFolder();
    runForListener(current.dialogs(), current.player(), current.test(), answers,
                   [&current] { current.readFolder(); });
}

void exportForBrowsers(CurrentTest& current)
{
    static const QRegularExpression unsafe(R"([^\p{L}\p{N} _-])");
    const QString parent = current.dialogs().askForFolder(TestRunPage::tr("Where to Put the Page’s Folder"));
    const QString name = QString(current.test().name).remove(unsafe).trimmed().left(60);
    const QString folder = parent.isEmpty() ? parent : QDir(parent).filePath(name.isEmpty() ? "test" : name);
    exportInBackground(current.editor(), folder, [folder, test = current.test()](Progress& progress) {
        const QFileInfo page(exportSite(test, folder, progress));
        return QStringList{
            TestRunPage::tr("Its index.html (%1) is the whole test: send it, or put it on a web site.")
                .arg(QLocale().formattedDataSize(page.size(), 1, QLocale::DataSizeSIFormat))};
    });
}

/// With its test.json, so that a copy of it runs in Fushi on another computer.
void showTestFolder(CurrentTest& current)
{
    try {
        if (!hasRuns(current.test().folder) && !current.isServed())
            writeTest(current.test());
        QDesktopServices::openUrl(QUrl::fromLocalFile(current.test().folder));
    } catch (const FileError& error) {
        current.dialogs().showFailure(describe(error));
    }
}

void listListeners(QListWidget& list, const CurrentTest& current)
{
    const std::vector<TestRun>& runs = current.runs();
    const QStringList names = listenerNames(runs);
    const QVariant chosen =
        list.currentItem() != nullptr ? list.currentItem()->data(Qt::UserRole) : QVariant();
    // Rows are changed in place, so that the list does not jump as a class's answers come.
    while (list.count() > names.size())
        delete list.takeItem(list.count() - 1);
    for (int row = 0; row < names.size(); ++row) {
        const TestRun& run = runs[row];
        const QString reason = current.test().leftOut.value(run.id);
        QListWidgetItem* item = row < list.count() ? list.item(row) : new QListWidgetItem(&list);
        item->setText(!reason.isEmpty()  ? TestRunPage::tr("%1: left out (%2)").arg(names[row], reason)
                      : run.isFinished() ? TestRunPage::tr("%1: finished").arg(names[row])
                                         : TestRunPage::tr("%1: %2 of %3 answered")
                                               .arg(names[row], QString::number(run.countedCount()),
                                                    QString::number(trialCount(current.test().plan()))));
        item->setForeground(reason.isEmpty() ? QBrush() : list.palette().placeholderText());
        item->setData(Qt::UserRole, run.id);
        if (chosen == run.id && list.currentRow() != row)
            list.setCurrentRow(row);
    }
}

QAction* makeLeaveOutAction(CurrentTest& current, QListWidget& list)
{
    const auto chosenRun = [&list] {
        return list.currentItem() != nullptr ? list.currentItem()->data(Qt::UserRole).toString() : QString();
    };
    const auto isLeftOut = [&current, chosenRun] {
        return !current.test().leftOut.value(chosenRun()).isEmpty();
    };
    QAction* action = makeAction(
        &list, TestRunPage::tr("Leave Out…"), {},
        TestRunPage::tr(
            "Keep the chosen listener out of the results, or take her back in. Her answers stay on file"),
        [&current, chosenRun, isLeftOut] {
            const QString run = chosenRun();
            if (isLeftOut())
                current.leaveOut(run, {});
            else if (const QString reason =
                         QInputDialog::getText(
                             &current.dialogs().window(), TestRunPage::tr("Leave Out"),
                             TestRunPage::tr("Why is this run left out? The results will say so."))
                             .simplified();
                     !reason.isEmpty())
                current.leaveOut(run, reason);
        });
    const auto follow = [action, chosenRun, isLeftOut] {
        action->setEnabled(!chosenRun().isEmpty());
        action->setText(isLeftOut() ? TestRunPage::tr("Take Back In") : TestRunPage::tr("Leave Out…"));
    };
    QObject::connect(&list, &QListWidget::currentItemChanged, action, follow);
    QObject::connect(&current, &CurrentTest::runsChanged, action, [&current, &list, follow] {
        listListeners(list, current);
        follow();
    });
    return action;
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
    auto* listeners = new QListWidget;
    QAction* run = makeTestAction(
        current, page, TestRunPage::tr("Run the Test…"),
        TestRunPage::tr("Give the whole screen to a listener"),
        [&current] { runHere(current, ListenerWindow::Answers::Kept); }, isRunnable);
    QAction* trying = makeTestAction(
        current, page, TestRunPage::tr("Try It"),
        TestRunPage::tr("Go through the test yourself, without keeping the answers"),
        [&current] { runHere(current, ListenerWindow::Answers::Dropped); }, isRunnable);
    QAction* classroom = makeClassroomAction(current, page);
    QAction* exporting = makeTestAction(
        current, page, TestRunPage::tr("Export Test…"),
        TestRunPage::tr("Write the test as a page that runs in any browser, and tells no label"),
        [&current] { exportForBrowsers(current); }, isRunnable);
    QMenu* merging = makeMergeMenu(current, page);
    QAction* leaveOut = makeLeaveOutAction(current, *listeners);
    QAction* showFolder = makeTestAction(
        current, page, TestRunPage::tr("Show the Test’s Folder"),
        TestRunPage::tr("Open the folder that holds the sounds and the answers"),
        [&current] { showTestFolder(current); }, [&current] { return !current.test().stimuli.empty(); });
    page->addActions({run, trying, classroom, exporting, merging->menuAction(), leaveOut, showFolder});
    auto* merge = new QPushButton(merging->title());
    merge->setToolTip(TestRunPage::tr(
        "Bring in the answers that listeners have sent. Files can be dropped on the window too"));
    merge->setFocusPolicy(Qt::TabFocus);
    merge->setMenu(merging);

    QLabel* state = makeNote({});
    state->setObjectName("testState");
    state->setForegroundRole(QPalette::WindowText);
    listeners->setAccessibleName(TestRunPage::tr("Listeners"));
    listeners->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    listeners->setMinimumHeight(80);
    QVBoxLayout* layout = pageLayout(*page);
    layout->addWidget(state);
    layout->addLayout(makeRow({makeButton(run), makeButton(trying)}));
    layout->addWidget(makeButton(classroom));
    layout->addLayout(makeRow({makeButton(exporting), merge}));
    layout->addWidget(makeNote(listeners->accessibleName()));
    layout->addWidget(listeners, 1);
    layout->addLayout(
        makeRow({makeButton(leaveOut), makeButton(showFolder, TestRunPage::tr("Show Folder"))}));
    QObject::connect(&current, &CurrentTest::changed, page, [&current, state] {
        const QString reason = whyNotRunnable(current.test());
        state->setText(
            (QStringList{reason.isEmpty() ? lengthOf(current.test()) : reason} + current.problems())
                .join(u'\n'));
    });
    return page;
}

} // namespace fushi
