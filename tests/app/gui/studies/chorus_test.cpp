#include "core/project/project_file.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/maths/chorus.h"
#include "tests/support/chorus_singers.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"
#include "tests/support/window_driver.h"
#include "widgets/studies/chorus/chorus_lanes.h"
#include "widgets/timeline/timeline.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

using namespace fushi;

class ChorusTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void fromTwoRecordingsToAFitThatIsHeardAndSaved()
    {
        test::WindowDriver driver;
        test::writeChorusFiles(driver.folder());
        driver.drop(driver.folder().path("singer.wav"));
        driver.drop(driver.folder().path("guide.wav"));
        driver.showPage("Chorus", "Parts");
        driver.action("Lead the Others").trigger();
        driver.settle();
        driver.action("Make Score from Guide").trigger();
        driver.settle();
        QCOMPARE(driver.take().score.size(), 18);
        driver.editor().edit("Score", [](Take& take) { take.score = chorusExampleScore(); });

        driver.key(Qt::Key_PageUp, Qt::ControlModifier);
        QCOMPARE(driver.take().study<ChorusPart>().role, ChorusRole::Chorus);
        COMPARE_NEAR(driver.take().study<ChorusPart>().offsetSeconds, 1.5, 0.06);
        driver.action("Find Offset").trigger();
        driver.settle();
        COMPARE_NEAR(driver.take().study<ChorusPart>().offsetSeconds, 1.5, 0.01);
        QVERIFY(driver.window().timeline().lane(differenceLaneKey).isOnShow());
        driver.control<QLineEdit>("Singer").setFocus();
        QTest::keyClicks(QApplication::focusWidget(), "M 7\r");
        QCOMPARE(driver.take().column(Take::singer), "M 7");

        driver.showPage("Chorus", "Model");
        driver.key(Qt::Key_M);
        driver.settle();
        COMPARE_NEAR(driver.take().study<ChorusPart>().fit.value().springs.coupling(), 0.6, 0.06);
        QVERIFY(driver.control<QLabel>("outOfDate").isHidden());
        driver.editor().edit("Offset", [](Take& take) { take.study<ChorusPart>().offsetSeconds += 0.1; });
        VERIFY_CONTAINS(driver.control<QLabel>("outOfDate").text(),
                        "The chorus fit is out of date: the offset");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.control<QLabel>("outOfDate").isHidden());
        VERIFY_CONTAINS(driver.control<QLabel>("chorusVerdict").text(), "A shifted guide gives up to");
        driver.document().edit("Solo", [&](Project& project) {
            Take solo = driver.take();
            solo.id = 99;
            solo.study<ChorusPart>() = {.role = ChorusRole::Solo};
            project.put(std::move(solo));
        });
        driver.settle();
        VERIFY_CONTAINS(driver.control<QLabel>("outOfDate").text(), "the set of Solo takes");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.typeNumber("Coupling", "0.9");
        COMPARE_NEAR(driver.take().study<ChorusPart>().springs.coupling(), 0.9, 1e-9);
        QCOMPARE(driver.editor().version(), Version::Edited);

        // The guide's fundamental lies an octave below the singer's.
        const auto guideDb = [&] {
            const AudioPointer heard =
                heardSamples(driver.editor().soundSources(), Version::Edited, {2.2, 2.4});
            return test::partialDb(heard->read(0, heard->length()), heard->sampleRate(),
                                   guideOf(driver.editor().project())->pitch->f0HzAt(0.8));
        };
        const double aloneDb = guideDb();
        driver.window().timeline().setFocus();
        driver.key(Qt::Key_8);
        QVERIFY(guideDb() > aloneDb + 20);
        driver.showPage("Chorus", "Parts");
        driver.control<QCheckBox>("guide").click();
        COMPARE_NEAR(guideDb(), aloneDb, 0.01);

        driver.document().save(driver.folder().path("chorus.fushi"));
        QVERIFY(readProject(driver.folder().path("chorus.fushi")) == driver.document().project());
        while (driver.document().undoName() != "Add Take")
            driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.take().study<ChorusPart>() == ChorusPart());
    }

    void aTakeThatComesLaterIsPlacedBeforeItIsFittedAndTheScoreIsSpared()
    {
        test::WindowDriver driver;
        test::writeChorusFiles(driver.folder());
        driver.drop(driver.folder().path("guide.wav"));
        driver.editor().edit("Score", [](Take& take) { take.score = chorusExampleScore(); });
        driver.action("Lead the Others").trigger();
        driver.answerQuestion(QMessageBox::No);
        driver.action("Make Score from Guide").trigger();
        driver.settle();
        QCOMPARE(driver.take().score, chorusExampleScore());
        driver.drop(driver.folder().path("singer.wav"));
        driver.key(Qt::Key_M);
        driver.settle();
        const ChorusPart& part = driver.take().study<ChorusPart>();
        COMPARE_NEAR(part.offsetSeconds, 1.5, 0.01);
        COMPARE_NEAR(part.fit.value().springs.coupling(), 0.6, 0.06);
        QVERIFY(driver.control<QLabel>("outOfDate").isHidden());
    }

    void thePapersFitIsOfferedAndItsBoundIsNoFinding()
    {
        test::WindowDriver driver;
        const auto [sung, guide] = test::earlySingerAndGuide({36, 700, 200}, 1);
        Progress progress;
        for (const auto& [name, track] : {std::pair("early.wav", sung), {"guide.wav", guide}}) {
            writeAudio(driver.folder().path(name), *singOnVowel(track), progress);
            driver.drop(driver.folder().path(name));
        }
        driver.editor().edit("Score", [](Take& take) { take.score = chorusExampleScore(); });
        driver.action("Lead the Others").trigger();
        driver.settle();
        driver.showPage("Chorus", "Results");
        auto& pages = driver.control<QComboBox>("Chorus results");
        QTRY_VERIFY(pages.count() > 0);
        for (int step = pages.findData("groups"); step > 0; --step)
            QTest::keyClick(&pages, Qt::Key_Down);
        auto& table = driver.control<QTableView>("Chorus results: table");
        const auto shows = [&](const QString& text) {
            const QAbstractItemModel& model = *table.model();
            return model.index(0, model.columnCount() - 1).data().toString().contains(text);
        };
        QTRY_COMPARE(table.model()->index(0, 2).data().toString(), "1");
        QVERIFY(!shows("bound"));
        QTest::mouseClick(&driver.control<QCheckBox>("Fit as the paper does"), Qt::LeftButton, {}, {6, 10});
        QTRY_VERIFY(shows("early: Her fit ran to its bound"));
    }

    void aTakeIsRecordedInTimeWithTheGuide()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.document().save(driver.folder().path("study.fushi"));
        driver.action("Lead the Others").trigger();
        driver.action("Record…").trigger();
        auto& record = driver.control<QPushButton>("record");
        QTRY_VERIFY(record.isEnabled());
        driver.answerQuestion(QMessageBox::No);
        QTest::mouseClick(&record, Qt::LeftButton);
        QTRY_COMPARE_WITH_TIMEOUT(driver.editor().project().takes.size(), 2, 60000);
        VERIFY_CONTAINS(driver.control<QLabel>("recordMessage").text(), "has been added, 4.0 s long.");
        QTest::keyClick(record.window(), Qt::Key_Escape);
        driver.settle();
        QCOMPARE(driver.take().study<ChorusPart>().role, ChorusRole::Chorus);
        QVERIFY(driver.take().audio->path.startsWith(driver.folder().path("")));
        COMPARE_NEAR(driver.take().pitch->f0HzAt(1.47), 220, 3);
        COMPARE_NEAR(driver.take().pitch->f0HzAt(1.53), 293.7, 3);
    }

    void aSingerIsRecordedWithAndWithoutTheGuideAfterOneMeasurement()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().writeSound(
            "piano.wav", test::harmonicTone([](double) { return 530; }, 2, 16000), 16000));
        driver.dropTwoNotes();
        driver.document().save(driver.folder().path("study.fushi"));
        driver.action("Record…").trigger();
        auto& record = driver.control<QPushButton>("record");
        auto& message = driver.control<QLabel>("recordMessage");
        QTRY_VERIFY(record.isEnabled());
        const auto box = [&](const QString& name) {
            const QList<QComboBox*> boxes = record.window()->findChildren<QComboBox*>();
            return *std::ranges::find(boxes, name, &QComboBox::accessibleName);
        };
        QTest::keyClicks(record.window()->findChild<QLineEdit*>("recordSinger"), "A/B");
        QTest::keyClick(box("Guide"), Qt::Key_End);
        QTest::keyClick(box("Accompaniment"), Qt::Key_Down);
        driver.answerQuestion(QMessageBox::Yes);
        QTest::mouseClick(&record, Qt::LeftButton);
        QTRY_VERIFY_WITH_TIMEOUT(message.text().startsWith("Measured"), 60000);
        QCOMPARE(driver.editor().project().takes.size(), 2);

        QTest::mouseClick(&record, Qt::LeftButton);
        QTRY_COMPARE_WITH_TIMEOUT(driver.editor().project().takes.size(), 3, 60000);
        QTest::keyClick(box("Guide"), Qt::Key_Home);
        QTest::mouseClick(&record, Qt::LeftButton);
        QTRY_COMPARE_WITH_TIMEOUT(driver.editor().project().takes.size(), 4, 60000);

        // Another input has its own outputs, and has not been measured.
        QTest::keyClick(box("Input"), Qt::Key_End);
        QCOMPARE(box("Headphones")->count(), 2);
        QCOMPARE(box("Headphones")->itemText(1), "Monitors [Studio]");
        bool wasAsked = false;
        driver.whenModal([&](QWidget& question) {
            wasAsked = true;
            QTest::keyClick(&question, Qt::Key_Escape);
        });
        QTest::mouseClick(&record, Qt::LeftButton);
        QVERIFY(wasAsked);
        QTest::keyClick(record.window(), Qt::Key_Escape);
        driver.settle();

        const Takes takes = driver.editor().project().takes;
        QCOMPARE(takes.size(), 4);
        QCOMPARE(takes[2]->name, "A/B chorus 1");
        QCOMPARE(takes[3]->name, "A/B solo 1");
        QVERIFY(takes[2]->audio->path.startsWith(driver.folder().path("A_B chorus 1 ")));
        const std::array roles{ChorusRole::Accompaniment, ChorusRole::Guide, ChorusRole::Chorus,
                               ChorusRole::Solo};
        for (std::size_t index = 0; index < roles.size(); ++index)
            QCOMPARE(takes[index]->study<ChorusPart>().role, roles[index]);
        const auto heardDb = [&](int take, double hz) {
            return test::partialDb(
                driver.editor().workspace().audioOf(takes[take]->id).source->read(8000, 8000), 16000, hz);
        };
        COMPARE_NEAR(heardDb(2, 530), heardDb(3, 530), 6);
        QVERIFY(heardDb(2, 220) > heardDb(3, 220) + 20);
        driver.document().save(driver.folder().path("study.fushi"));
        QVERIFY(readProject(driver.folder().path("study.fushi")) == driver.document().project());
    }
};

FUSHI_TEST(ChorusTest)
#include "chorus_test.moc"
