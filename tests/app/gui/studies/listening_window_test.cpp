#include "app/gui/files/file_actions.h"
#include "app/gui/studies/listening/current_test.h"
#include "app/gui/studies/listening/listener_window.h"
#include "core/music/cents.h"
#include "core/project/project_file.h"
#include "core/studies/listening/listening_test.h"
#include "core/studies/listening/maths/loudness.h"
#include "core/studies/listening/responses.h"
#include "tests/support/listening_fixtures.h"
#include "tests/support/loopback_http.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"
#include "tests/support/window_driver.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>

using namespace fushi;

class ListeningWindowTest : public QObject {
    Q_OBJECT

    static const CurrentTest& deskOf(test::WindowDriver& driver)
    {
        return *driver.window().findChild<CurrentTest*>();
    }

    static void waitForHint(test::WindowDriver& driver, const QString& text)
    {
        const bool hasCome = QTest::qWaitFor(
            [&] {
                const auto* listener = driver.window().findChild<ListenerWindow*>();
                return listener != nullptr && listener->isVisible() &&
                       listener->findChild<QLabel*>("hint")->text().contains(text);
            },
            60000);
        if (!hasCome)
            throw std::runtime_error("no hint " + text.toStdString());
    }

    static void press(test::WindowDriver& driver, Qt::Key key)
    {
        QTest::keyClick(driver.window().findChild<ListenerWindow*>(), key);
    }

    static QLineEdit& waitForIntake(test::WindowDriver& driver)
    {
        if (!QTest::qWaitFor([&] { return driver.window().findChild<ListenerWindow*>() != nullptr; }, 60000))
            throw std::runtime_error("no listener's window");
        return driver.control<QLineEdit>("Your name or code");
    }

    static void passVolumeCheck(test::WindowDriver& driver)
    {
        waitForHint(driver, "Put on headphones");
        press(driver, Qt::Key_Space);
        if (!QTest::qWaitFor([&] { return driver.control<QPushButton>("go on").isEnabled(); }, 60000))
            throw std::runtime_error("the volume check does not end");
        press(driver, Qt::Key_Space);
    }

    /// Returns the code that was offered.
    static QString startAs(test::WindowDriver& driver, const QString& listener)
    {
        QTest::qWait(10); // for the last window to go
        driver.action("Run the Test…").trigger();
        QLineEdit& name = waitForIntake(driver);
        QString offered = name.text();
        QTest::keyClicks(&name, listener);
        QTest::keyClick(&name, Qt::Key_Return);
        if (deskOf(driver).test().checksVolume)
            passVolumeCheck(driver);
        press(driver, Qt::Key_Space);
        return offered;
    }

    static ListeningTest openSmallTest(test::WindowDriver& driver,
                                       const std::vector<BackgroundQuestion>& background = {})
    {
        ListeningTest test =
            test::writeSmallTest(driver.folder().path("test"), Design::ForcedChoice, {"a", "b"});
        test.background = background;
        writeTest(test);
        openTestFolder(driver.editor(), deskOf(driver).dialogs(), test.folder);
        return test;
    }

    static std::vector<Answer> answersOf(test::WindowDriver& driver)
    {
        return responsesOf(deskOf(driver).test(), deskOf(driver).runs()).answers;
    }

    /// Gives "sung" that rating in the run's next trial.
    static void rateSung(test::WindowDriver& driver, const Answer& trial, int rating)
    {
        waitForHint(driver, "Choose a");
        press(driver,
              static_cast<Qt::Key>(Qt::Key_0 + (trial.stimuli.front() == "sung" ? rating : 6 - rating)));
    }

    static void addTwoVersions(test::WindowDriver& driver)
    {
        driver.dropTwoNotes();
        driver.editor().select({0.3, 0.6});
        for (const Qt::Key version : {Qt::Key_1, Qt::Key_2}) {
            driver.key(version);
            driver.key(Qt::Key_I, Qt::ShiftModifier);
        }
        driver.settle();
    }

private Q_SLOTS:
    void aTemplateIsAnsweredInterruptedResumedAndAnalysed()
    {
        test::WindowDriver driver;
        driver.window().files().openExample("nagauta");
        driver.settle();
        driver.editor().select({1.35, 1.75});
        driver.action("Sung against Modelled Pitch").trigger();
        driver.settle();
        driver.showPage("Listening", "Design");
        driver.typeNumber("Repeats", "4");
        driver.typeNumber("Replays", "1");
        const ListeningTest test = deskOf(driver).test();
        QCOMPARE(test.stimuli.size(), 3);
        for (const Stimulus& stimulus : test.stimuli) {
            const AudioPointer sound = soundOf(test, stimulus);
            const std::vector<float> samples = sound->read(0, sound->length());
            COMPARE_NEAR(loudnessLufs(samples, sound->sampleRate()).value(), -23, 0.05);
            // The passage ends on A4, give or take its ornament.
            COMPARE_NEAR(hzToCents(test::trackedPitch(samples, sound->sampleRate()).f0HzAt(0.36)),
                         stimulus.item.isEmpty() ? 6900 : 5700, 200);
        }

        const std::vector<Answer> trials = newRun(test, "L1", 0).trials;
        startAs(driver, "L1");
        waitForHint(driver, "Some practice");
        press(driver, Qt::Key_Space);
        press(driver, Qt::Key_5); // too early
        QTRY_VERIFY(driver.control<QPushButton>("rating 5").x() <
                    driver.control<QPushButton>("rating 1").x());
        QCOMPARE(driver.control<QLabel>("progress").text(), "Practice 1 of 1");
        rateSung(driver, trials[0], 1);
        press(driver, Qt::Key_Space);
        rateSung(driver, trials[1], 5);
        waitForHint(driver, "Choose a");
        press(driver, Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(!driver.bench().player.isPlaying(), 60000);
        QTest::qWait(50);
        press(driver, Qt::Key_Space); // past the limit
        QVERIFY(!driver.bench().player.isPlaying());
        rateSung(driver, trials[2], 4);
        QStringList problems;
        QCOMPARE(readRuns(test, problems).at(0).countedCount(), 2);
        press(driver, Qt::Key_Escape);
        QVERIFY(!deskOf(driver).isEditable());
        driver.document().save(driver.folder().path("study.fushi"));

        test::WindowDriver later;
        later.drop(driver.folder().path("study.fushi"));
        QCOMPARE(startAs(later, "L1"), "L2");
        QCOMPARE(later.control<QLabel>("progress").text(), "Trial 3 of 4");
        rateSung(later, trials[3], 3);
        rateSung(later, trials[4], 5);
        press(later, Qt::Key_Space);
        later.settle();
        const std::vector<Answer> answers = answersOf(later);
        QCOMPARE(answers.size(), 4);
        QCOMPARE(answers[1].replays, 1);
        QVERIFY(answers[1].responseSeconds > 1.5); // the replay's length
        later.showPage("Listening", "Results");
        const QAbstractItemModel& table = *later.control<QTableView>("Listening results: table").model();
        QCOMPARE(table.index(1, 1).data(), "sung");
        QCOMPARE(table.index(1, 2).data(), "4.250");
        QCOMPARE(table.index(1, 6).data(), "0.250");
    }

    void soundsAreAddedByPassageAndOutlastLaterEdits()
    {
        test::WindowDriver driver;
        const QAbstractItemModelTester tester(driver.control<QTableView>("The test’s sounds").model());
        addTwoVersions(driver);
        driver.editor().select({2, 2.4});
        driver.key(Qt::Key_I, Qt::ShiftModifier);
        driver.settle();
        const ListeningTest test = deskOf(driver).test();
        QCOMPARE(driver.editor().project().study<ListeningTests>().all.size(), 1);
        QCOMPARE(test.plan().itemSizes, (std::vector{2, 1}));
        VERIFY_CONTAINS(driver.control<QLabel>("testState").text(), "only one sound");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.action("Run the Test…").isEnabled());

        const std::vector<float> before = soundOf(test, test.stimuli[0])->read(0, 2000);
        driver.action("Remove Take").trigger();
        QCOMPARE(soundOf(deskOf(driver).test(), test.stimuli[0])->read(0, 2000), before);
        driver.document().save(driver.folder().path("sounds.fushi"));
        QVERIFY(readProject(driver.folder().path("sounds.fushi")) == driver.document().project());
    }

    void aTestMovesBesideTheProjectAtItsFirstSave()
    {
        test::WindowDriver driver;
        addTwoVersions(driver);
        const QString firstFolder = deskOf(driver).test().folder;
        driver.answerFileDialog(driver.folder().path("song.fushi"));
        driver.key(Qt::Key_S, Qt::ControlModifier);
        driver.settle();
        const ListeningTest saved =
            readProject(driver.folder().path("song.fushi")).study<ListeningTests>().all.front();
        QCOMPARE(QFileInfo(saved.folder).path(), driver.folder().path("song-tests"));
        QVERIFY(!QFileInfo::exists(firstFolder) && !driver.document().isModified());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        const ListeningTest& undone = deskOf(driver).test();
        QCOMPARE(undone.stimuli.size(), 1);
        COMPARE_NEAR(soundOf(undone, undone.stimuli.front())->durationSeconds(), 0.3, 0.01);
    }

    void aTestThatAnotherProjectMayNameIsNotMoved()
    {
        test::WindowDriver driver;
        addTwoVersions(driver);
        const QString folder = deskOf(driver).test().folder;
        driver.document().reset(Project(driver.document().project()), {}, Document::Saved::No);
        driver.document().save(driver.folder().path("recovered.fushi"));
        QCOMPARE(deskOf(driver).test().folder, folder);
        QVERIFY(QFileInfo::exists(folder));
        VERIFY_CONTAINS(driver.takeFailure(), "not beside the project");
    }

    void withoutADeviceNoTestStarts()
    {
        test::WindowDriver driver(std::make_unique<test::SimulatedOutput>(QStringList()));
        addTwoVersions(driver);
        driver.action("Run the Test…").trigger();
        VERIFY_CONTAINS(driver.awaitFailure(), "no sound device");
        QVERIFY(!hasRuns(deskOf(driver).test().folder));
    }

    void aTrialOutlivesTheDevice()
    {
        test::WindowDriver driver;
        addTwoVersions(driver);
        driver.showPage("Listening", "Design");
        auto& volume = driver.control<QCheckBox>("Start with a volume check");
        QTest::mouseClick(&volume, Qt::LeftButton, {}, {8, volume.height() / 2});
        QVERIFY(!deskOf(driver).test().checksVolume && driver.output().heard().empty());
        startAs(driver, "L1");
        QTRY_VERIFY(!driver.output().heard().empty());
        driver.output().fallSilent();
        waitForHint(driver, "kept for later");
        press(driver, Qt::Key_1);
        QVERIFY(!hasRuns(deskOf(driver).test().folder));
        press(driver, Qt::Key_Space);
        waitForHint(driver, "Choose a");
        press(driver, Qt::Key_A);
        QVERIFY(hasRuns(deskOf(driver).test().folder));
    }

    void aListenerWhoOpensATestSeesOnlyTheTest()
    {
        test::WindowDriver driver;
        ListeningTest test = test::writeSmallTest(driver.folder().path("test"), Design::Abx, {"a", "b"});
        test.consent = "<b>May we?</b>";
        test.background = {{"Do you sing?", {"yes", "no"}}};
        writeTest(test);
        driver.drop(test.folder);
        QLineEdit& name = waitForIntake(driver);
        QVERIFY(driver.document().project().isEmpty());
        QCOMPARE(driver.control<QLabel>("consent").textFormat(), Qt::PlainText);
        QTest::keyClick(&name, Qt::Key_Return);
        VERIFY_CONTAINS(driver.control<QLabel>("problem").text(), "only if you agree");
        QTest::keyClick(&driver.control<QCheckBox>("agree"), Qt::Key_Space);
        QTest::keyClick(&driver.control<QComboBox>("Do you sing?"), Qt::Key_Down);
        QTest::mouseClick(&driver.control<QPushButton>("start"), Qt::LeftButton);
        passVolumeCheck(driver);
        press(driver, Qt::Key_Space);
        QTest::mouseClick(&driver.control<QPushButton>("letter A"), Qt::LeftButton); // too early
        waitForHint(driver, "Choose a letter");
        QTest::mouseClick(&driver.control<QPushButton>("letter X"), Qt::LeftButton);
        QVERIFY(!hasRuns(test.folder));
        QTest::mouseClick(&driver.control<QPushButton>("letter B"), Qt::LeftButton);
        QStringList problems;
        const TestRun run = readRuns(test, problems).at(0);
        QCOMPARE(run.trials[0].response, run.trials[0].stimuli[1]);
        QCOMPARE(run.trials[0].replays, 1);
        QCOMPARE(run.background, QStringList{"yes"});
        QVERIFY(!run.consentTime.isEmpty());
    }

    void theIntakeIsTypedUndoneAndSaved()
    {
        test::WindowDriver driver;
        openSmallTest(driver);
        driver.showPage("Listening", "Design");
        auto& questions = driver.control<QPlainTextEdit>("Background questions");
        QTest::keyClicks(&questions, "Sing? |yes| no ");
        QTest::keyClick(&questions, Qt::Key_Return);
        QTest::keyClicks(&questions, "Age");
        QTest::keyClicks(&driver.control<QPlainTextEdit>("Consent"), "May we?");
        QVERIFY(deskOf(driver).test().background ==
                (std::vector<BackgroundQuestion>{{"Sing?", {"yes", "no"}}, {"Age"}}));
        driver.document().save(driver.folder().path("intake.fushi"));
        QVERIFY(readProject(driver.folder().path("intake.fushi")) == driver.document().project());
        driver.document().undo();
        QCOMPARE(deskOf(driver).test().consent, "");
        driver.document().undo();
        QCOMPARE(questions.toPlainText(), "");
    }

    void answersAreDroppedPastedLeftOutAndSplit()
    {
        test::WindowDriver driver;
        const ListeningTest test = openSmallTest(driver, {{"Sing?"}});
        const auto letterOf = [&](int number) {
            TestRun run = test::browserRun(test, QString("L%1").arg(number), 3, number);
            run.background = {number == 1 ? "yes" : "no"};
            return test::answerTextOf(test, run);
        };
        driver.drop(
            {driver.folder().write("1.txt", letterOf(1)), driver.folder().write("2.txt", letterOf(2))});
        QTRY_COMPARE(answersOf(driver).size(), 4);
        QApplication::clipboard()->setText(letterOf(2) + letterOf(3));
        driver.action("From the Clipboard").trigger();
        driver.settle();
        QCOMPARE(answersOf(driver).size(), 6);

        driver.showPage("Listening", "Run");
        auto& list = driver.control<QListWidget>("Listeners");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(2)).center());
        driver.answerDialog("asleep");
        driver.action("Leave Out…").trigger();
        QCOMPARE(list.item(2)->text(), "L3: left out (asleep)");
        QCOMPARE(answersOf(driver).size(), 4);
        driver.document().undo();
        QVERIFY(readTest(test.folder).leftOut.isEmpty());
        QCOMPARE(answersOf(driver).size(), 6);
        driver.document().redo();
        QCOMPARE(readTest(test.folder).leftOut.values(), QStringList{"asleep"});
        driver.action("Take Back In").trigger();
        QCOMPARE(answersOf(driver).size(), 6);

        driver.showPage("Listening", "Results");
        auto& split = driver.control<QComboBox>("Split by a background question");
        QTRY_COMPARE(split.count(), 2);
        QTest::keyClick(&split, Qt::Key_Down);
        driver.settle();
        const QAbstractItemModel& table = *driver.control<QTableView>("Listening results: table").model();
        QCOMPARE(table.rowCount(), 4);
        QCOMPARE(table.index(3, 0).data(), "yes");
    }

    void aClassAnswersOnlyWhileSheServesIt()
    {
        test::WindowDriver driver;
        const ListeningTest test = openSmallTest(driver);
        driver.action("Run in the Classroom…").trigger();
        const QLabel& address = driver.control<QLabel>("classroomAddress");
        QCOMPARE(address.text(), "");
        auto& network = driver.control<QComboBox>("Network");
        QTest::keyClick(&network, Qt::Key_End);
        QCOMPARE(network.currentText(), "This computer only: 127.0.0.1");
        QTest::mouseClick(&driver.control<QPushButton>("classroomSwitch"), Qt::LeftButton);
        driver.settle();
        const QString url = address.text();
        QVERIFY(!deskOf(driver).isEditable());
        const QByteArray letter = test::answerTextOf(test, test::browserRun(test, "<i>L1</i>", 3));
        QCOMPARE(test::httpRequest("POST", url + "/answers", letter).body, "stored");
        QTRY_COMPARE(driver.control<QLabel>("classroomCount").text(), "Begun: 1. Finished: 1.");
        QCOMPARE(driver.control<QListWidget>("Listeners").item(0)->text(), "<i>L1</i>: finished");
        driver.control<QDialog>("classroom").close();
        QCOMPARE(test::httpRequest("GET", url).status, 0);
        QCOMPARE(answersOf(driver).size(), 2);
    }

    void theBlindCheckCountsOnlyWhatWasHeard()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.key(Qt::Key_I);
        QTRY_VERIFY(QApplication::activeModalWidget() != nullptr);
        driver.settle();
        QWidget& dialog = *QApplication::activeModalWidget();
        dialog.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&dialog));
        const QLabel& score = driver.control<QLabel>("blindScore");
        QTest::keyClick(&dialog, Qt::Key_1);
        QCOMPARE(score.text(), "Play X first.");
        QTest::keyClick(&dialog, Qt::Key_X);
        QVERIFY(driver.bench().player.isPlaying());
        QTest::keyClick(&dialog, Qt::Key_1);
        QVERIFY2(score.text().startsWith("1 of 1") ? score.text().endsWith("p = 0.5.")
                                                   : score.text().endsWith("p = 1."),
                 qPrintable(score.text()));
    }
};

FUSHI_TEST(ListeningWindowTest)
#include "listening_window_test.moc"
