#include "app/gui/file_actions.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/standard_lanes.h"

#include <QAction>
#include <QDir>
#include <QLabel>

using namespace fushi;

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBadFileIsNamedAndTheProjectStays()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        const Project before = driver.document().project();
        driver.drop(driver.folder().write("<b>letter.wav", "Dear colleague"));
        VERIFY_CONTAINS(driver.takeFailure(), "<b>letter.wav: it is not a recording");
        driver.answerQuestion(QMessageBox::Discard);
        driver.drop(driver.folder().write("cut.fushi", "{\"fushi_version\": 1, "));
        VERIFY_CONTAINS(driver.takeFailure(), "cut.fushi: line 1");
        QVERIFY(driver.document().project() == before);
    }

    void closingAsksAndAFailedSaveKeepsTheWindow()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        QVERIFY(QDir(driver.folder().path("")).mkdir("gone"));
        driver.document().save(driver.folder().path("gone/a.fushi"));
        driver.click(driver.pointIn(scoreLaneKey, 1, 0.4));
        driver.answerQuestion(QMessageBox::Cancel);
        QVERIFY(!driver.window().close());

        QVERIFY(QDir(driver.folder().path("gone")).removeRecursively());
        driver.answerQuestion(QMessageBox::Save);
        QVERIFY(!driver.window().close());
        VERIFY_CONTAINS(driver.takeFailure(), "a.fushi: it cannot be written");
        QVERIFY(driver.window().isWindowModified());
        driver.answerQuestion(QMessageBox::Discard);
        QVERIFY(driver.window().close());
    }

    void takesAreAddedSwitchedRemovedAndBroughtBack()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.drop(driver.folder().write("score.csv", "onset_s,offset_s,pitch\n0,1,A3\n"));
        QCOMPARE(driver.take().name, "score");
        driver.key(Qt::Key_Space);
        QVERIFY(driver.bench().player.isPlaying() && driver.action("Model").isChecked());
        driver.key(Qt::Key_PageDown, Qt::ControlModifier);
        QCOMPARE(driver.take().name, "two notes");
        QCOMPARE(driver.window().files().recentFiles(), QStringList{driver.take().audio->path});

        const Project both = driver.document().project();
        driver.action("Remove Take").trigger();
        driver.action("Remove Take").trigger();
        QVERIFY(!driver.editor().hasTake());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.settle();
        QVERIFY(driver.document().project() == both);
        QVERIFY(driver.bench().workspace.audioOf(both.takes[0]->id).source);
    }

    void withNoSoundDeviceItSaysSoAndEditingWorks()
    {
        test::WindowDriver driver(std::make_unique<test::SimulatedOutput>(QStringList{}));
        driver.dropTwoNotes();
        driver.key(Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(!driver.bench().player.isPlaying(), 30000);
        QVERIFY(driver.control<QLabel>("notice").isVisible());
        QCOMPARE(driver.control<QLabel>("notice").text(), noDeviceMessage());
        driver.key(Qt::Key_Return);
        QCOMPARE(driver.take().score.size(), 1);
    }
};

FUSHI_TEST(FilesTest)
#include "files_test.moc"
