#include "core/project/project_file.h"
#include "core/studies/shout/maths/shout.h"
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

    static void press(test::WindowDriver& driver, const QString& text)
    {
        const QList<QPushButton*> buttons = driver.window().findChildren<QPushButton*>();
        const auto button = std::ranges::find_if(
            buttons, [&](const QPushButton* each) { return each->isVisible() && each->text() == text; });
        QVERIFY2(button != buttons.end(), qPrintable(text));
        QTest::mouseClick(*button, Qt::LeftButton);
        driver.settle();
    }

    static void verifySaved(test::WindowDriver& driver)
    {
        driver.document().save(driver.folder().path("saved.fushi"));
        QVERIFY(readProject(driver.folder().path("saved.fushi")) == driver.document().project());
    }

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
        QCOMPARE(amountsIn(driver.take().study<Shout>(), {1, 1.1}).q, 0);
        QCOMPARE(amountsIn(driver.take().study<Shout>(), {0.2, 0.3}).q, 1);
        QVERIFY(driver.action("Edited").isChecked());

        QVERIFY(QDir(driver.folder().path("")).mkdir("eight"));
        driver.answerFileDialog(driver.folder().path("eight"));
        driver.action("Export the Eight Stimuli…").trigger();
        driver.settle();
        QCOMPARE(QDir(driver.folder().path("eight")).entryList(QDir::Files).size(), 8);

        driver.document().save(driver.folder().path("loud.fushi"));
        QVERIFY(readProject(driver.folder().path("loud.fushi")) == driver.document().project());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.take().study<Shout>().amounts.empty());
    }

    void aShoutIsAddedToTheSelection()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.drag(driver.pointIn(powerLaneKey, 0.5, -30), driver.pointIn(powerLaneKey, 1.2, -30));
        driver.showPage("Shout", "Add");
        driver.action("Add Shout").trigger();
        driver.typeNumber("Added shout: Rate", "55");
        QCOMPARE(driver.take().study<Shout>().added.size(), 1);
        QCOMPARE(driver.take().study<Shout>().added[0].value.rateHz, 55);
        COMPARE_NEAR(driver.take().study<Shout>().added[0].span.endSeconds, 1.2, 0.01);
        driver.action("Take It Out").trigger();
        QVERIFY(driver.take().study<Shout>().isEmpty());
    }

    void roughSingingIsRefusedUntilItIsTreatedAsAShout()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().writeSound("rough.wav", test::subharmonicTone(200, 2), test::shoutRate));
        driver.showPage("Shout", "Analyse");
        press(driver, "Analyse Shout");
        QTRY_VERIFY(driver.control<QLabel>("shoutVerdict").text().startsWith("Subharmonics"));

        driver.showPage("Shout", "Remove");
        QString refusal;
        driver.whenModal([&](QWidget& dialog) {
            refusal = qobject_cast<QMessageBox*>(&dialog)->text();
            dialog.close();
        });
        press(driver, "Export the Eight Stimuli…");
        VERIFY_CONTAINS(refusal, "would not all differ");

        driver.typeNumber("Given rate", "100");
        press(driver, "Treat as Shout");
        const auto givenRateHz = [&] {
            return driver.take().study<Shout>().passages.at(0).value->givenRateHz;
        };
        QCOMPARE(givenRateHz(), 100);
        verifySaved(driver);
        QVERIFY(QDir(driver.folder().path("")).mkdir("eight"));
        driver.answerFileDialog(driver.folder().path("eight"));
        press(driver, "Export the Eight Stimuli…");
        QCOMPARE(QDir(driver.folder().path("eight")).entryList(QDir::Files).size(), 8);

        press(driver, "Treat as Measured");
        QVERIFY(!givenRateHz());
        driver.document().undo();
        QCOMPARE(givenRateHz(), 100);
        driver.document().undo();
        QVERIFY(!givenRateHz() && driver.take().study<Shout>().givenRatesHz.empty());
    }

    void theListeningTestRefusesAScream()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().writeSound("scream.wav", test::screamNoise(), test::shoutRate));
        driver.key(Qt::Key_X);
        driver.settle();
        verifySaved(driver);
        driver.action("The Eight Shout Stimuli").trigger();
        VERIFY_CONTAINS(driver.awaitFailure(), "Noise with no clear pitch");
    }

    void anAddedShoutIsMeasuredApartFromTheSinging()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().writeSound("plain.wav", test::shoutedTone(0), test::shoutRate));
        driver.showPage("Shout", "Add");
        press(driver, "Add Shout");
        driver.showPage("Shout", "Analyse");
        driver.key(Qt::Key_X);
        driver.settle();
        const QLabel& verdict = driver.control<QLabel>("shoutVerdict");
        const QLabel& subject = driver.control<QLabel>("shoutSubject");
        QTRY_VERIFY(verdict.text().startsWith("A shout"));
        VERIFY_CONTAINS(subject.text(), "what you hear (Edited)");
        QVERIFY(!driver.take().study<Shout>().passages.at(0).value->shouts());
        verifySaved(driver);

        driver.key(Qt::Key_1);
        QTRY_VERIFY(verdict.text().startsWith("A clear voice"));
        QVERIFY(subject.isHidden());
        driver.key(Qt::Key_3);
        QTRY_VERIFY(verdict.text().startsWith("A shout"));

        driver.showPage("Shout", "Add");
        driver.typeNumber("Added shout: Rate", "55");
        driver.showPage("Shout", "Analyse");
        VERIFY_CONTAINS(subject.text(), "has changed since it was measured");
        driver.document().undo();
        QTRY_VERIFY(verdict.text().startsWith("A shout"));
    }

    void theEnvelopeBringsTheFormantsIntoView()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.key(Qt::Key_X, Qt::ShiftModifier);
        driver.settle();
        QVERIFY(driver.window().timeline().lane(pitchLaneKey).range.top > hzToCents(4000));
    }

    void choosingOtherPlainSingingMarksTheAnalysis()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().writeSound("plain.wav", test::shoutedTone(0), test::shoutRate));
        driver.drop(driver.folder().writeSound("loud.wav", test::shoutedTone(), test::shoutRate));
        driver.showPage("Shout", "Analyse");
        driver.key(Qt::Key_X);
        driver.settle();
        auto& choice = driver.control<QComboBox>("Plain singing");
        const QLabel& note = driver.control<QLabel>("outOfDate");
        QTest::keyClick(&choice, Qt::Key_Down);
        QCOMPARE(choice.currentText(), "plain");
        QVERIFY(note.isVisible());
        VERIFY_CONTAINS(note.text(), "the choice of plain singing has changed");

        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(choice.currentIndex(), 0);
        QVERIFY(note.isHidden());
        driver.document().redo();
        driver.key(Qt::Key_X);
        driver.settle();
        QVERIFY(note.isHidden());
        QCOMPARE(driver.take().study<Shout>().passages.at(0).value->plainSource, PlainSource::OtherTake);

        driver.document().edit("Remove",
                               [](Project& project) { project.takes.erase(project.takes.begin()); });
        VERIFY_CONTAINS(note.text(), "“plain” is no longer in the project");
        QCOMPARE(choice.currentText(), "Another take");
    }
};

FUSHI_TEST(ShoutTest)
#include "shout_test.moc"

#include <QPushButton>
