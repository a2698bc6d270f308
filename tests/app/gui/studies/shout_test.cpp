#include "core/project/project_file.h"
#include "tests/support/shout_singer.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/shout/shout_lane.h"

#include <QAction>
#include <QComboBox>
#include <QDir>
#include <QLabel>

using namespace fushi;

class ShoutTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aShoutIsAnalysedRemovedExportedAndSaved()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().writeSound("loud.wav", test::shoutedTone(), test::shoutRate));
        driver.showPage("Shout", "Analyse");
        driver.key(Qt::Key_X);
        driver.settle();
        QTRY_VERIFY(driver.control<QLabel>("shoutVerdict").text().contains("72"));
        QVERIFY(driver.window().timeline().lane(shoutLaneKey).isOnShow());

        driver.drag(driver.pointIn(powerLaneKey, 0.5, -30), driver.pointIn(powerLaneKey, 1.5, -30));
        driver.showPage("Shout", "Remove");
        driver.typeNumber("Q: pitch", "0");
        QCOMPARE(amountsIn(driver.take().shout, {1, 1.1}).q, 0);
        QCOMPARE(amountsIn(driver.take().shout, {0.2, 0.3}).q, 1);
        QVERIFY(driver.action("Edited").isChecked());

        QVERIFY(QDir(driver.folder().path("")).mkdir("eight"));
        driver.answerFileDialog(driver.folder().path("eight"));
        driver.action("Export the Eight Stimuli…").trigger();
        driver.settle();
        QCOMPARE(QDir(driver.folder().path("eight")).entryList(QDir::Files).size(), 8);

        driver.document().save(driver.folder().path("loud.fushi"));
        QVERIFY(readProject(driver.folder().path("loud.fushi")) == driver.document().project());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.take().shout.amounts.empty());
    }

    void aShoutIsAddedToTheSelection()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.drag(driver.pointIn(powerLaneKey, 0.5, -30), driver.pointIn(powerLaneKey, 1.2, -30));
        driver.showPage("Shout", "Add");
        driver.action("Add Shout").trigger();
        driver.typeNumber("Added shout: Rate", "55");
        QCOMPARE(driver.take().shout.added.size(), 1);
        QCOMPARE(driver.take().shout.added[0].value.rateHz, 55);
        COMPARE_NEAR(driver.take().shout.added[0].span.endSeconds, 1.2, 0.01);
        driver.action("Take It Out").trigger();
        QVERIFY(driver.take().shout.isEmpty());
    }

    void theEnvelopeBringsTheFormantsIntoView()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.key(Qt::Key_X, Qt::ShiftModifier);
        driver.settle();
        QVERIFY(driver.window().timeline().lane(pitchLaneKey).range.top > hzToCents(4000));
    }
};

FUSHI_TEST(ShoutTest)
#include "shout_test.moc"
