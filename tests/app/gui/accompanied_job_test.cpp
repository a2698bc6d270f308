#include "core/music/cents.h"
#include "tests/support/accompanied_song.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/nagauta/nagauta_lanes.h"
#include "widgets/studies/nagauta/shown_model.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QSlider>

using namespace fushi;

/// The main job on a singer among instruments, with no setting touched.
class AccompaniedJobTest : public QObject {
    Q_OBJECT

    test::AccompaniedSong m_song{22050};

    static std::vector<float> heard(test::WindowDriver& driver)
    {
        const AudioPointer audio = heardSamples(driver.editor().soundSources(), driver.editor().version(),
                                                {0, test::AccompaniedSong::seconds});
        return audio->read(0, audio->length());
    }

    /// In the voice alone.
    double addedCentsAt(test::WindowDriver& driver, double seconds) const
    {
        driver.key(Qt::Key_1, Qt::AltModifier);
        const PitchTrack track = test::trackedPitch(heard(driver), m_song.sampleRate);
        driver.key(Qt::Key_1, Qt::AltModifier);
        return hzToCents(track.f0HzAt(seconds)) - hzToCents(test::AccompaniedSong::f0HzAt(seconds));
    }

    TimeSpan changedSpan(const std::vector<float>& samples) const
    {
        const auto first = std::ranges::mismatch(samples, m_song.mixture).in1;
        const auto last =
            std::mismatch(samples.rbegin(), samples.rend(), m_song.mixture.rbegin()).first.base();
        return {static_cast<double>(first - samples.begin()) / m_song.sampleRate,
                static_cast<double>(last - samples.begin()) / m_song.sampleRate};
    }

private Q_SLOTS:
    void aDraggedOrnamentIsAllThatChanges()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().writeSound("song.wav", m_song.mixture, m_song.sampleRate));
        driver.key(Qt::Key_F);
        driver.settle();
        const std::vector<GraceIndex> found = modelOf(driver.editor()).gracesIn({1.97, 1.99});
        QCOMPARE(found.size(), 1U);
        const Note note = driver.take().score[found[0].note];
        const double peakSeconds = graceSpan(note, note.graces[found[0].grace]).endSeconds;
        const double peakCents = gracePeakCents(note.graces[found[0].grace]);
        COMPARE_NEAR(peakSeconds, 2, 0.02);
        COMPARE_NEAR(peakCents, 250, 40);
        QCOMPARE(driver.editor().version(), Version::Recording);

        driver.drag(driver.pointIn(commandLaneKey, peakSeconds, peakCents),
                    driver.pointIn(commandLaneKey, peakSeconds, peakCents - 150));
        QCOMPARE(driver.editor().version(), Version::Edited);
        const TimeSpan changed = changedSpan(heard(driver));
        QVERIFY(changed.startSeconds > 1.7 && changed.endSeconds < 2.7);
        COMPARE_NEAR(addedCentsAt(driver, peakSeconds), -150, 25);

        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(heard(driver), m_song.mixture);
        driver.action("Vocode Edited Throughout").trigger();
        QVERIFY(changedSpan(heard(driver)).lengthSeconds() > 3);
    }

    void aNoteDraggedBeforeAnyFitIsHeardUnlessSheChoseTheRecording()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().writeSound("song.wav", m_song.mixture, m_song.sampleRate));
        driver.click(driver.pointIn(scoreLaneKey, 2.5, 0.4));
        const double markedCents = driver.take().score[0].pitchCents;
        driver.key(Qt::Key_1);
        driver.drag(driver.pointIn(pitchLaneKey, 3.2, markedCents),
                    driver.pointIn(pitchLaneKey, 3.2, markedCents + 150));
        QCOMPARE(driver.editor().version(), Version::Recording);
        driver.key(Qt::Key_3);
        COMPARE_NEAR(addedCentsAt(driver, 3.4), driver.take().score[0].pitchCents - markedCents, 10);
        QVERIFY(changedSpan(heard(driver)).startSeconds > 2.2);
        // A fit finds again what was sung.
        driver.key(Qt::Key_F);
        driver.settle();
        QCOMPARE(heard(driver), m_song.mixture);
    }

    void theBalanceShowsForAccompanimentAndOneSlideIsOneStep()
    {
        test::WindowDriver driver;
        driver.window().resize(1600, 800);
        driver.drop(driver.folder().writeSound("solo.wav", m_song.voice, m_song.sampleRate));
        auto& slider = driver.control<QSlider>("balance");
        QVERIFY(!slider.isVisible());
        driver.drop(driver.folder().writeSound("song.wav", m_song.mixture, m_song.sampleRate));
        QTRY_VERIFY(slider.isVisible());
        const QPoint middle = slider.rect().center();
        QTest::mousePress(&slider, Qt::LeftButton, {}, middle);
        for (const int x : {middle.x() - 15, 0})
            QTest::mouseMove(&slider, {x, middle.y()});
        QTest::mouseRelease(&slider, Qt::LeftButton, {}, {0, middle.y()});
        QCOMPARE(driver.take().hearing.balance, Hearing::accompanimentAlone);
        QVERIFY(test::signalToErrorDb(m_song.strings, heard(driver)) > 10);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(slider.value(), 0);
    }

    void theWindowSaysWhenNobodySingsOrSheIsAboveTheCeiling()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().writeSound("strings.wav", m_song.strings, m_song.sampleRate));
        VERIFY_CONTAINS(driver.control<QLabel>("notice").text(), "No singer");
        driver.drop(driver.folder().writeSound(
            "high.wav",
            test::sungVowel([](double seconds) { return 1300 + 20 * std::sin(35 * seconds); }, 2, 22050),
            22050));
        VERIFY_CONTAINS(driver.control<QLabel>("notice").text(), "Highest pitch");
        driver.typeNumber("Highest pitch", "1500");
        driver.action("Analyse Take").trigger();
        driver.settle();
        QVERIFY(!driver.control<QLabel>("notice").isVisible());
        COMPARE_NEAR(driver.editor().track().medianF0Hz({0, 2}).value_or(0), 1300, 5);
    }

    void choosingAMethodForOneVoiceWarnsOfTheAccompaniment()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().writeSound("song.wav", m_song.mixture, m_song.sampleRate));
        QList<bool> warnings;
        for (const Qt::Key key : {Qt::Key_Home, Qt::Key_Down, Qt::Key_Down, Qt::Key_Down}) {
            QTest::keyClick(&driver.control<QComboBox>("Method"), key);
            warnings << std::ranges::any_of(driver.window().findChildren<QLabel*>(), [](const QLabel* label) {
                return label->text().contains("which this method does not take out");
            });
        }
        QCOMPARE(warnings, (QList{false, true, true, false})); // Auto, Voice, Fine, Melody
    }
};

FUSHI_TEST(AccompaniedJobTest)
#include "accompanied_job_test.moc"
