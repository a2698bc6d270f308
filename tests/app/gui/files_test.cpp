#include "app/gui/files/file_actions.h"
#include "core/files/file_io.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/standard_lanes.h"

#include <QAction>
#include <QComboBox>
#include <QDir>
#include <QFileOpenEvent>
#include <QLabel>
#include <QTableWidget>
#include <QXmlStreamReader>

using namespace fushi;

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void filesThatAMacNamesByEventsOpenTogether()
    {
        test::WindowDriver driver;
        for (const QString& path :
             {driver.folder().write("song.lab", "0 5000000 a\n"),
              driver.folder().writeSound("song.wav", test::harmonicTone([](double) { return 220; }, 1, 16000),
                                         16000)}) {
            QFileOpenEvent event(path);
            QApplication::sendEvent(QApplication::instance(), &event);
        }
        QTRY_VERIFY(driver.editor().hasTake());
        driver.settle();
        QCOMPARE(driver.document().project().takes.size(), 1);
        QVERIFY(driver.take().audio.has_value());
        QCOMPARE(driver.take().tiers.size(), 1);
    }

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

    void recentFilesOfOneNameAreToldApartByTheirFolders()
    {
        const QStringList paths{"/a/x/study.fushi", "/b/x/study.fushi", "/b/y/study.fushi", "/study.fushi",
                                "/a/x/song.wav"};
        const QStringList names{"a/x/study.fushi", "b/x/study.fushi", "y/study.fushi", "/study.fushi",
                                "song.wav"};
        for (int index = 0; index < paths.size(); ++index)
            QCOMPARE(distinctNameOf(paths[index], paths), QDir::toNativeSeparators(names[index]));
    }

    void takesAreAddedSwitchedRemovedAndBroughtBack()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().write("score.csv", "onset_s,offset_s,pitch\n0,1,A3\n"));
        driver.dropTwoNotes();
        driver.key(Qt::Key_PageUp, Qt::ControlModifier);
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
        QVERIFY(driver.bench().workspace.audioOf(both.takes[1]->id).source);
    }

    void aRecordingDroppedWithItsLabelsGetsThemPastABadFile()
    {
        test::WindowDriver driver;
        const test::ScratchFolder& folder = driver.folder();
        driver.drop({folder.write("a.txt", "0.1\t0.2\tさ\n"), folder.write("0.wav", "text"),
                     folder.writeSound("b.wav", std::vector<float>(8000), 8000),
                     folder.writeSound("a.wav", std::vector<float>(8000), 8000)});
        VERIFY_CONTAINS(driver.takeFailure(), "0.wav");
        const Project& project = driver.document().project();
        QCOMPARE(project.takes.size(), 2U);
        QCOMPARE(project.takes[0]->name, "a");
        QCOMPARE(project.takes[0]->tiers.size(), 1U);
    }

    void aProjectWhoseRecordingHasMovedOpensWholeAndAsksForIt()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.key(Qt::Key_Return);
        driver.document().save(driver.folder().path("a.fushi"));
        const Take saved = driver.take();
        QVERIFY(QFile::rename(saved.audio->path, driver.folder().path("moved.wav")));
        driver.drop(driver.folder().path("a.fushi"));
        QVERIFY(driver.take() == saved);
        VERIFY_CONTAINS(driver.control<QLabel>("notice").text(), "two notes.wav: there is no such file");

        driver.answerFileDialog(driver.folder().writeSound("other.wav", std::vector<float>(8000), 8000));
        driver.answerQuestion(QMessageBox::No);
        driver.action("Locate Recording…").trigger();
        driver.settle();
        QVERIFY(driver.take() == saved);
        driver.answerFileDialog(driver.folder().path("moved.wav"));
        driver.action("Locate Recording…").trigger();
        driver.settle();
        QVERIFY(driver.editor().audio().source && driver.take().score == saved.score &&
                driver.take().pitch == saved.pitch);
        QVERIFY(!driver.control<QLabel>("notice").isVisible());
    }

    void anAmbiguousTableIsPreviewedAndReadAsAnswered()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().write("low.csv", "onset,offset,pitch\n0,1,110\n1,2,98\n"));
        auto& preview = driver.control<QTableWidget>("Preview");
        QCOMPARE(preview.rowCount(), 2);
        QComboBox* unit = preview.window()->findChild<QComboBox*>();
        unit->setCurrentIndex(unit->findText("Hz", Qt::MatchContains));
        driver.settle();
        QCOMPARE(preview.item(0, 2)->text(), "A2");
        QTest::keyClick(preview.window(), Qt::Key_Return);
        driver.settle();
        QCOMPARE(driver.take().score[0].pitchCents, 4500.0);
    }

    void aWrittenScoreIsFittedToTheRecordingAsItsOwnUndoStep()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        const auto note = [](const QByteArray& step) {
            return "<note><pitch><step>" + step +
                   "</step><octave>5</octave></pitch><duration>1</duration></note>";
        };
        driver.drop(driver.folder().write(
            "score.musicxml", "<score-partwise><part-list><score-part id='a'/></part-list><part "
                              "id='a'><measure><attributes><divisions>1</divisions></attributes>" +
                                  note("C") + note("F") + "</measure></part></score-partwise>"));
        QCOMPARE(driver.take().score.size(), 2);
        COMPARE_NEAR(driver.take().score[1].onsetSeconds, 1.5, 0.06);
        COMPARE_NEAR(driver.take().score[1].pitchCents, 6200, 10);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.take().score[1].pitchCents, 7700.0);
    }

    void aFigureHasVectorTextAndTheChosenSize()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.editor().edit("note", [](Take& take) { take.score = Score({{0, 1.5, 5700, -20, "<b>&さ"}}); });
        for (const QString name : {"figure.svg", "figure.png", "figure.pdf"}) {
            driver.answerDialog("127");
            driver.answerFileDialog(driver.folder().path(name));
            driver.key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
            driver.settle();
        }
        QStringList texts;
        QXmlStreamReader svg(driver.folder().read("figure.svg"));
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::Characters)
                texts << svg.text().toString();
        }
        QVERIFY(!svg.hasError());
        for (const QString text : {"<b>&", "さ", "Sung pitch", "Time", "Pitch", "A3"})
            QVERIFY2(texts.contains(text), qPrintable(text));
        QCOMPARE(QImage(driver.folder().path("figure.png")).width(), 1500);
        QVERIFY(driver.folder().read("figure.pdf").contains("/MediaBox [0 0 360"));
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

    void anImportedTrackGetsItsPowerFromTheRecordingThatIsLocated()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().write("track.csv", "time_s,f0_hz\n0.50,300\n0.51,300\n0.52,300\n"));
        QVERIFY(driver.editor().track().isPowerMadeUp());
        driver.answerFileDialog(driver.folder().writeSound(
            "quiet.wav", test::harmonicTone([](double /*seconds*/) { return 220.0; }, 1, 16000), 16000));
        driver.action("Locate Recording…").trigger();
        driver.settle();
        COMPARE_NEAR(driver.editor().track().f0HzAt(0.51), 300, 0.01);
        QCOMPARE(driver.editor().track().f0HzAt(0.8), 0.0);
        QVERIFY(!driver.editor().track().isPowerMadeUp() && driver.editor().track().powerDbAt(0.8) > -60);
        COMPARE_NEAR(driver.editor().track().powerDbAt(0.51), driver.editor().track().powerDbAt(0.8), 0.5);
    }

    void aTrackThatCameWithItsPowerKeepsItWhenTheRecordingIsLocated()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().write(
            "track.csv", "time_s,f0_hz,power_db\n0.50,300,-41\n0.51,300,-43\n0.52,300,-45\n"));
        driver.answerFileDialog(driver.folder().writeSound(
            "loud.wav", test::harmonicTone([](double /*seconds*/) { return 220.0; }, 1, 16000), 16000));
        driver.action("Locate Recording…").trigger();
        driver.settle();
        QVERIFY(driver.editor().audio().source != nullptr);
        COMPARE_NEAR(driver.editor().track().powerDbAt(0.51), -43, 0.01);
    }

    void aSessionOfAnotherRecordingLeavesTheNotesOnShowAlone()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.key(Qt::Key_Return);
        const Take shown = driver.take();
        driver.drop(driver.folder().write(
            "other.sv",
            "<sv><data><model id='1' type='wavefile' sampleRate='100' file='/lost/other.wav' "
            "mainModel='true'/>"
            "<model id='2' name='notes' sampleRate='100' type='sparse' dimensions='3' subtype='note' "
            "units='Hz' dataset='3'/>"
            "<dataset id='3' dimensions='3'><point frame='0' value='440' duration='50'/></dataset>"
            "<layer id='4' type='notes' name='Notes' model='2'/></data></sv>"));
        QCOMPARE(driver.document().project().takes.size(), 2U);
        QVERIFY(*driver.document().project().takes[0] == shown);
        QCOMPARE(driver.take().score[0].pitchCents, 6900.0);
    }

    void anImportTellsOfTheChordsThatItThins()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().write("chord.csv", "onset_s,offset_s,pitch_hz\n0,1,220\n0,1,330\n"));
        VERIFY_CONTAINS(driver.control<QLabel>("message").text(), "Notes left out: 1");
    }

    void closingAsksBeforeItCancelsAnExport()
    {
        test::WindowDriver driver;
        driver.bench()
            .workspace.jobs()
            .start("export",
                   [](Progress& progress) -> Jobs::Outcome {
                       while (!progress.isCancelled())
                           QThread::msleep(1);
                       return {};
                   })
            ->writesFile = true;
        driver.answerQuestion(QMessageBox::No);
        QVERIFY(!driver.window().close());
        driver.answerQuestion(QMessageBox::Yes);
        QVERIFY(driver.window().close());
    }

    void aCancelledAnalysisIsExplainedAndCanBeRunAgain()
    {
        test::WindowDriver driver;
        Workspace& workspace = driver.bench().workspace;
        connect(&workspace, &Workspace::takeAdded, this, [&] { workspace.jobs().cancelAll(); });
        driver.dropTwoNotes();
        QVERIFY(driver.editor().track().frames.empty());
        VERIFY_CONTAINS(driver.control<QLabel>("notice").text(), "analysis was stopped");
        driver.key(Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
        driver.settle();
        QVERIFY(driver.take().pitch && !driver.control<QLabel>("notice").isVisible());
    }
};

FUSHI_TEST(FilesTest)
#include "files_test.moc"
