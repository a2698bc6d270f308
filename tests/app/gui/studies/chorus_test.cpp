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
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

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

    void aTakeIsRecordedInTimeWithTheGuide()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.document().save(driver.folder().path("study.fushi"));
        driver.action("Lead the Others").trigger();
        driver.action("Record…").trigger();
        auto& record = driver.control<QPushButton>("record");
        QTRY_VERIFY(record.isEnabled());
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
};

FUSHI_TEST(ChorusTest)
#include "chorus_test.moc"
