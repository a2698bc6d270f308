#include "core/music/cents.h"
#include "core/project/take_audio.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/nagauta/nagauta_lanes.h"
#include "widgets/studies/nagauta/shown_model.h"

#include <QAbstractButton>
#include <QAction>

using namespace fushi;

/// The job that Fushi is for, from start to end, by mouse and keys.
class MainJobTest : public QObject {
    Q_OBJECT

    static PitchTrack exportedPitch(test::WindowDriver& driver, const QString& name)
    {
        driver.answerFileDialog(driver.folder().path(name));
        driver.key(Qt::Key_E, Qt::ControlModifier);
        driver.settle();
        Progress progress;
        const AudioPointer audio =
            takeOfRecording(driver.folder().path(name), allChannels, progress).audio.source;
        return test::trackedPitch(audio->read(0, audio->length()), audio->sampleRate());
    }

    static double highestCents(const PitchTrack& track)
    {
        return track.frames.empty() ? 0
                                    : hzToCents(std::ranges::max(track.frames, {}, &PitchFrame::f0Hz).f0Hz);
    }

    static void markTwoNotesAndAFuri(test::WindowDriver& driver)
    {
        driver.click(driver.pointIn(scoreLaneKey, 0.1, 0.4));
        driver.click(driver.pointIn(scoreLaneKey, 1.5, 0.95));
        driver.doubleClick(driver.pointIn(commandLaneKey, 1.1, 0));
    }

private Q_SLOTS:
    void markDragUndoSaveAndReopen()
    {
        test::WindowDriver driver;
        const QString recording = driver.folder().writeSound(
            "song.wav",
            test::harmonicTone([](double seconds) { return seconds < 1.5 ? 220 : 293.665; }, 3, 22050),
            22050);
        driver.answerFileDialog(recording);
        driver.key(Qt::Key_O, Qt::ControlModifier);
        driver.settle();
        markTwoNotesAndAFuri(driver);
        QCOMPARE(driver.take().score.size(), 2);
        QCOMPARE(driver.take().score[0].pitchCents, 5700.0);
        QCOMPARE(driver.take().score[1].pitchCents, 6200.0);
        QCOMPARE(driver.take().score[1].graces.at(0).kind, GraceKind::Up1);

        driver.key(Qt::Key_4);
        const Score beforeDrag = driver.take().score;
        const double peakCents = modelOf(driver.editor()).centsAt(1.1);
        COMPARE_NEAR(hzToCents(exportedPitch(driver, "before.wav").f0HzAt(1.1)), peakCents, 12);
        driver.drag(driver.pointIn(pitchLaneKey, 1.1, peakCents), driver.pointIn(pitchLaneKey, 0.8, 6300));
        COMPARE_NEAR(modelOf(driver.editor()).centsAt(0.8), 6300, 10);
        const PitchTrack dragged = exportedPitch(driver, "dragged.wav");
        COMPARE_NEAR(hzToCents(dragged.f0HzAt(0.8)), 6300, 20);
        COMPARE_NEAR(hzToCents(dragged.f0HzAt(1.3)), 5700, 70);

        const Project afterDrag = driver.document().project();
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.take().score == beforeDrag);
        driver.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(driver.document().project() == afterDrag);

        driver.answerFileDialog(driver.folder().path("study 1.5"));
        driver.key(Qt::Key_S, Qt::ControlModifier);
        driver.settle();
        QVERIFY(!driver.window().isWindowModified());
        driver.key(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(!driver.editor().hasTake());
        driver.drop(driver.folder().path("study 1.5.fushi"));
        QVERIFY(driver.document().project() == afterDrag);
        QVERIFY(exportedPitch(driver, "reopened.wav") == dragged);
    }

    void aDragAndAnotherVersionAreHeardWhileTheLoopPlays()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        markTwoNotesAndAFuri(driver);
        driver.drag(driver.pointIn(powerLaneKey, 0.9, -30), driver.pointIn(powerLaneKey, 1.3, -30));
        const auto nextLaps = [&driver] {
            const std::size_t first = driver.output().heard().size() + 11025;
            if (!QTest::qWaitFor([&] { return driver.output().heard().size() > first + 18000; }, 30000))
                return PitchTrack();
            const std::vector<float> heard = driver.output().heard();
            return test::trackedPitch({heard.begin() + static_cast<std::ptrdiff_t>(first), heard.end()},
                                      22050);
        };
        QCOMPARE(driver.editor().version(), Version::Edited); // since the FURI was added
        driver.key(Qt::Key_1);
        driver.key(Qt::Key_L);
        driver.key(Qt::Key_Space);
        COMPARE_NEAR(hzToCents(nextLaps().medianF0Hz({0, 1}).value_or(1)), 5700, 3);
        driver.key(Qt::Key_3);
        COMPARE_NEAR(highestCents(nextLaps()), 5700 + 338, 15);
        driver.drag(driver.pointIn(commandLaneKey, 1.1, 338), driver.pointIn(commandLaneKey, 1.1, 200));
        COMPARE_NEAR(highestCents(nextLaps()), 5700 + 200, 20);
        QVERIFY(driver.bench().player.isPlaying());
        driver.key(Qt::Key_Space);
        QVERIFY(!driver.editor().playheadSeconds());
    }

    void enterMarksAnOnsetAtThePlayhead()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.key(Qt::Key_L);
        driver.key(Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(TimeSpan({0.3, 2.5}).contains(driver.editor().playheadSeconds().value_or(0)),
                                 30000);
        const double playheadSeconds = *driver.editor().playheadSeconds();
        driver.action("Mark Onset or Boundary").trigger();
        QCOMPARE(driver.take().score[0].onsetSeconds, playheadSeconds);
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(*driver.editor().playheadSeconds() - playheadSeconds) > 0.1, 30000);
        driver.key(Qt::Key_Return);
        QCOMPARE(driver.take().score.size(), 2);
    }

    void theWelcomeViewOpensTheExampleReadyToEdit()
    {
        test::WindowDriver driver;
        QTest::mouseClick(&driver.control<QAbstractButton>("example"), Qt::LeftButton);
        driver.settle();
        VERIFY_CONTAINS(driver.take().name, "synthetic");
        QVERIFY(driver.editor().audio().source && !driver.window().isWindowModified());
        const Note& note = driver.take().score[1];
        const double peakSeconds = graceSpan(note, note.graces.at(0)).endSeconds;
        COMPARE_NEAR(hzToCents(driver.editor().track().f0HzAt(peakSeconds)),
                     modelOf(driver.editor()).centsAt(peakSeconds), 30);
    }
};

FUSHI_TEST(MainJobTest)
#include "main_job_test.moc"
