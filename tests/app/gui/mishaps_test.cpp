#include "core/project/project_file.h"
#include "core/studies/chorus/maths/chorus.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"
#include "tests/support/window_driver.h"

#include <QAction>
#include <QLabel>
#include <QScopeGuard>

using namespace fushi;

class MishapsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theLastTakeTierAndNoteComeBackByUndo()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.editor().select({0.2, 1});
        driver.key(Qt::Key_Return);
        driver.editor().edit("Tier", [](Take& take) { take.tiers = {{"words", Tier::Kind::Intervals}}; });
        const Project whole = driver.document().project();
        driver.editor().goTo(Item::note(0));
        driver.key(Qt::Key_Delete);
        driver.editor().activateTier(0);
        driver.action("Remove Tier").trigger();
        QVERIFY(driver.take().score.isEmpty() && driver.take().tiers.empty());
        driver.key(Qt::Key_Space);
        driver.action("Remove Take").trigger();
        QVERIFY(!driver.editor().hasTake() && !driver.bench().player.isPlaying());
        for (int count = 0; count < 3; ++count)
            driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.settle();
        QVERIFY(driver.document().project() == whole && driver.editor().audio().source);
    }

    void aProjectClosesWhileItIsAnalysedAndPlayed()
    {
        test::WindowDriver driver;
        const QString path = driver.folder().writeSound(
            "long.wav", test::harmonicTone([](double) { return 600; }, 120, 8000), 8000);
        Progress progress;
        driver.bench().workspace.addTake(takeOfRecording(path, allChannels, progress));
        driver.action("Play").trigger();
        QVERIFY(driver.bench().player.isPlaying() && !driver.bench().workspace.jobs().running().empty());
        driver.answerQuestion(QMessageBox::Discard);
        driver.action("Close Project").trigger();
        driver.settle();
        QVERIFY(driver.document().project().isEmpty() && !driver.bench().player.isPlaying());
        QCOMPARE(driver.takeFailure(), "");
    }

    void withoutItsRecordingATakeSaysSoAndIsStillSung()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.document().save(driver.folder().path("a.fushi"));
        driver.action("Close Project").trigger();
        QVERIFY(QFile::remove(driver.folder().path("two notes.wav")));
        driver.drop(driver.folder().path("a.fushi"));
        driver.key(Qt::Key_Space);
        QVERIFY(!driver.bench().player.isPlaying());
        VERIFY_CONTAINS(driver.control<QLabel>("notice").text(), "Where is the recording?");
        driver.key(Qt::Key_2);
        driver.key(Qt::Key_Space);
        QTRY_VERIFY(driver.output().heard().size() > 8000);
        QVERIFY(meanSquareDb(driver.output().heard()) > -40);
    }

    void playbackOutlivesItsDevice()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.key(Qt::Key_L);
        driver.key(Qt::Key_Space);
        QTRY_VERIFY(!driver.output().heard().empty());
        driver.output().fallSilent();
        QTRY_VERIFY_WITH_TIMEOUT(!driver.bench().player.isPlaying(), 60000);
        VERIFY_CONTAINS(driver.control<QLabel>("notice").text(), "stopped answering");
        const std::size_t heardBefore = driver.output().heard().size();
        driver.key(Qt::Key_Space);
        QTRY_VERIFY(driver.output().heard().size() > heardBefore);
    }

    void aProjectThatIsOpenTwiceIsNotSavedOverUnasked()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        const QString path = driver.folder().path("a.fushi");
        driver.document().save(path);
        test::WindowDriver other;
        other.drop(path);
        other.editor().edit("Name", [](Take& take) { take.name = "hers"; });
        QTest::qWait(20); // for the file system's clock
        other.action("Save").trigger();

        driver.editor().edit("Name", [](Take& take) { take.name = "mine"; });
        driver.answerQuestion(QMessageBox::Cancel);
        driver.action("Save").trigger();
        QCOMPARE(readProject(path).takes[0]->name, "hers");
        driver.answerQuestion(QMessageBox::No);
        driver.action("Save").trigger();
        QCOMPARE(readProject(path).takes[0]->name, "mine");
    }

    void inGermanyCommasAreTypedAndPointsAreWritten()
    {
        QLocale::setDefault(QLocale(QLocale::German));
        const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
        test::WindowDriver driver;
        driver.window().files().openExample("chorus");
        driver.settle();
        driver.showPage("Chorus", "Model");
        driver.typeNumber("Coupling", "0,25");
        COMPARE_NEAR(driver.take().study<ChorusPart>().springs.coupling(), 0.25, 1e-9);
        VERIFY_CONTAINS(driver.control<QLabel>("chorusVerdict").text(), "The coupling is 0,");
        driver.showPage("Chorus", "Results");
        driver.answerFileDialog(driver.folder().path("phase.csv"));
        driver.control<QWidget>("Chorus results").findChild<QAction*>()->trigger();
        driver.settle();
        const QList<QByteArray> lines = driver.folder().read("phase.csv").split('\n');
        QCOMPARE(lines[1].count(','), lines[0].count(','));
        QVERIFY(lines[1].contains('.'));
    }
};

FUSHI_TEST(MishapsTest)
#include "mishaps_test.moc"
