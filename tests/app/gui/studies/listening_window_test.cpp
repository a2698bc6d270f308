#include "app/gui/files/file_actions.h"
#include "app/gui/studies/listening/current_test.h"
#include "app/gui/studies/listening/listener_window.h"
#include "core/music/cents.h"
#include "core/project/project_file.h"
#include "core/studies/listening/listening_test.h"
#include "core/studies/listening/maths/loudness.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"
#include "tests/support/window_driver.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QLabel>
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

    static void startAs(test::WindowDriver& driver, const QString& listener)
    {
        QTest::qWait(10); // for the last window to go
        driver.answerDialog(listener);
        driver.action("Run the Test…").trigger();
        waitForHint(driver, "You will hear");
        press(driver, Qt::Key_Space);
    }

    /// Gives "sung" that rating in the run's next trial.
    static void rateSung(test::WindowDriver& driver, const Answer& trial, int rating)
    {
        waitForHint(driver, "Answer with");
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
        QCOMPARE(driver.control<QLabel>("progress").text(), "Practice 1 of 1");
        rateSung(driver, trials[0], 1);
        press(driver, Qt::Key_Space);
        rateSung(driver, trials[1], 5);
        waitForHint(driver, "Answer with");
        press(driver, Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(!driver.bench().player.isPlaying(), 60000);
        QTest::qWait(50);
        press(driver, Qt::Key_Space); // past the limit
        QVERIFY(!driver.bench().player.isPlaying());
        rateSung(driver, trials[2], 4);
        QStringList problems;
        QCOMPARE(answersIn(readRuns(test, problems)).size(), 2);
        press(driver, Qt::Key_Escape);
        QVERIFY(!deskOf(driver).isEditable());
        driver.document().save(driver.folder().path("study.fushi"));

        test::WindowDriver later;
        later.drop(driver.folder().path("study.fushi"));
        startAs(later, {});
        QCOMPARE(later.control<QLabel>("progress").text(), "Trial 3 of 4");
        rateSung(later, trials[3], 3);
        rateSung(later, trials[4], 5);
        press(later, Qt::Key_Space);
        later.settle();
        const std::vector<Answer> answers = answersIn(deskOf(later).runs());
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

    void withoutADeviceNoTestStarts()
    {
        test::WindowDriver driver(std::make_unique<test::SimulatedOutput>(QStringList()));
        addTwoVersions(driver);
        driver.action("Run the Test…").trigger();
        QString failure;
        QTRY_VERIFY(!(failure += driver.takeFailure()).isEmpty());
        VERIFY_CONTAINS(failure, "no sound device");
        QVERIFY(!hasRuns(deskOf(driver).test().folder));
    }

    void aTrialOutlivesTheDevice()
    {
        test::WindowDriver driver;
        addTwoVersions(driver);
        startAs(driver, "L1");
        QTRY_VERIFY(!driver.output().heard().empty());
        driver.output().fallSilent();
        waitForHint(driver, "kept for later");
        press(driver, Qt::Key_1);
        QVERIFY(!hasRuns(deskOf(driver).test().folder));
        press(driver, Qt::Key_Space);
        waitForHint(driver, "Answer with");
        press(driver, Qt::Key_A);
        QVERIFY(hasRuns(deskOf(driver).test().folder));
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
