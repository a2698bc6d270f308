#include "core/music/score_edits.h"
#include "core/signal/decibels.h"
#include "core/signal/noise.h"
#include "core/transcription/note_finder.h"
#include "core/transcription/phrase_finder.h"
#include "tests/core/transcription/test_melody.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class NoteFinderTest : public QObject {
    Q_OBJECT

    static Score notesOf(const PitchTrack& track, NoteStyle style = NoteStyle::General)
    {
        return findNotes(track, test::allTime, style);
    }

    static double fMeasure(const Score& truth, const Score& found, double toleranceSeconds)
    {
        return 2.0 * test::matchCount(truth, found, toleranceSeconds) / (truth.size() + found.size());
    }

    static PitchTrack heldNote(double vibratoCents)
    {
        return test::modelTrack(Score({{0.5, 3, 6000}}), vibratoCents);
    }

private Q_SLOTS:
    void findsStepsAtAnyFrameStep_data()
    {
        QTest::addColumn<double>("stepSeconds");
        for (const double stepSeconds : {0.001, 256 / 44100.0, 0.02, 0.05, 0.1})
            QTest::addRow("%g s", stepSeconds) << stepSeconds;
    }

    void findsStepsAtAnyFrameStep()
    {
        QFETCH(const double, stepSeconds);
        test::Dice dice(1);
        const Score sung = test::randomMelody(dice, 20, {0.5, 1}, false);
        PitchTrack track = test::modelTrack(sung, 15, stepSeconds);
        test::changeFrames(track, test::allTime, [](PitchFrame& frame) { frame.powerDb = silenceDb; });
        const Score found = notesOf(track);
        QCOMPARE(fMeasure(sung, found, 0.03 + stepSeconds), 1.0);
        for (int index = 1; index < found.size(); ++index)
            QVERIFY(found.abutsPrevious(index));
    }

    void measuresNotesAsTheEditorDoes()
    {
        const PitchTrack track = heldNote(35);
        const Note found = notesOf(track)[0];
        Note measured = found;
        QVERIFY(measureNote(measured, track));
        QCOMPARE(found, measured);
    }

    void findsQuickNotes()
    {
        test::Dice dice(2);
        const Score sung = test::randomMelody(dice, 100, {0.16, 0.4}, false);
        QCOMPARE_GE(fMeasure(sung, notesOf(test::modelTrack(sung, 15)), 0.05), 0.95);
    }

    void aVibratoIsNotANote()
    {
        for (const double vibratoCents : {20, 50, 100, 200, 300}) {
            PitchTrack track = heldNote(vibratoCents);
            test::changeFrames(track, {0.5, 2.99}, [](PitchFrame& frame) {
                frame.powerDb += static_cast<float>((hzToCents(frame.f0Hz) - 6000) / 100);
            });
            QCOMPARE(notesOf(track).size(), 1);
            QCOMPARE(notesOf(track, NoteStyle::Nagauta).size(), 1);
        }
    }

    void findsStepsUnderAWiderVibrato()
    {
        test::Dice dice(3);
        const Score sung = test::randomMelody(dice, 50, {0.9, 1.6}, false);
        QCOMPARE_GE(fMeasure(sung, notesOf(test::modelTrack(sung, 300)), 0.1), 0.9);
    }

    void aFuriIsNotANote()
    {
        test::Dice dice(4);
        const Score sung = test::withGraces(test::randomMelody(dice, 60, {0.8, 1.5}, false));
        QCOMPARE_GE(fMeasure(sung, notesOf(test::modelTrack(sung)), 0.1), 0.95);
    }

    void aTurnIsNotANote()
    {
        PitchTrack track = heldNote(10);
        double cycles = 0;
        test::changeFrames(track, {1.5, 1.75}, [&](PitchFrame& frame) {
            frame.f0Hz *= static_cast<float>(centsToRatio(250 * std::sin(2 * std::numbers::pi * cycles)));
            cycles += track.stepSeconds / 0.25;
        });
        QCOMPARE(notesOf(track).size(), 1);
    }

    void anAtariStartsANoteOnlyInNagauta()
    {
        const Score sung = test::withGraces(Score({{0.5, 1.5, 6000}, {1.5, 2.5, 6000}, {2.5, 3.5, 6000}}));
        const PitchTrack track = test::modelTrack(sung);
        QCOMPARE(fMeasure(sung, notesOf(track, NoteStyle::Nagauta), 0.04), 1.0);
        QCOMPARE(notesOf(track).size(), 1);
    }

    void tellsAtariFromFuri()
    {
        test::Dice dice(5);
        const Score sung = test::withGraces(test::randomMelody(dice, 60, {0.8, 1.5}, true));
        QCOMPARE_GE(fMeasure(sung, notesOf(test::modelTrack(sung), NoteStyle::Nagauta), 0.1), 0.97);
    }

    void theRingOfAFuriIsNoSecondGrace()
    {
        Score sung = test::withGraces(Score({{0.5, 2, 6000}, {2, 3, 6400}}));
        sung.change(1, [](Note& note) { note.graces.front() = {GraceKind::Up1, 0.15, 0.042, -389, 280, 8}; });
        QCOMPARE(fMeasure(sung, notesOf(test::modelTrack(sung, 10), NoteStyle::Nagauta), 0.05), 1.0);
    }

    void theWakeOfAFuriIsNoSyllable()
    {
        const Score sung = test::withGraces(Score({{0.5, 2, 6000}, {2, 3, 6400}}));
        PitchTrack track = test::modelTrack(sung, 10);
        test::changeFrames(track, {1.77, 1.83}, [](PitchFrame& frame) { frame.powerDb -= 6; });
        QCOMPARE(fMeasure(sung, notesOf(track), 0.05), 1.0);
    }

    void aSlowFuriDoesNotHastenASemitone()
    {
        Score sung = test::withGraces(Score({{0.5, 2, 6000}, {2, 3, 6100}}));
        sung.change(1, [](Note& note) { note.graces.front() = {GraceKind::Up1, 0.19, 0.029, -389, 229, 8}; });
        QCOMPARE(fMeasure(sung, notesOf(test::modelTrack(sung, 10), NoteStyle::Nagauta), 0.05), 1.0);
    }

    void aNewSyllableRepeatsTheNote()
    {
        PitchTrack track = heldNote(20);
        test::changeFrames(track, {1.22, 1.3}, [](PitchFrame& frame) { frame.powerDb -= 8; });
        test::silence(track, {2, 2.08});
        const Score sung({{0.5, 1.3, 6000}, {1.3, 2, 6000}, {2.08, 3, 6000}});
        QCOMPARE(fMeasure(sung, notesOf(track), 0.025), 1.0);
    }

    void aScoopIsNotANote()
    {
        PitchTrack track = heldNote(10);
        double seconds = 0;
        test::changeFrames(track, {0.5, 0.72}, [&](PitchFrame& frame) {
            frame.f0Hz *= static_cast<float>(centsToRatio(-250 * std::min((0.22 - seconds) / 0.1, 1.0)));
            seconds += track.stepSeconds;
        });
        QCOMPARE(fMeasure(Score({{0.5, 3, 6000}}), notesOf(track), 0.025), 1.0);
    }

    void aFallIsNotANote()
    {
        PitchTrack track = heldNote(10);
        double seconds = 0;
        test::changeFrames(track, {2.7, 3}, [&](PitchFrame& frame) {
            frame.f0Hz *= static_cast<float>(centsToRatio(-900 * seconds / 0.3));
            seconds += track.stepSeconds;
        });
        QCOMPARE(notesOf(track).size(), 1);
    }

    void moreDetailGivesMoreNotes()
    {
        test::Dice dice(7);
        const PitchTrack track = test::modelTrack(test::randomMelody(dice, 100, {0.08, 0.4}, false), 15);
        const auto countAt = [&](int detail) {
            return findNotes(track, test::allTime, NoteStyle::General, nullptr, detail).size();
        };
        QCOMPARE_LT(countAt(-mostNoteDetail), countAt(-2));
        QCOMPARE_LT(countAt(-2), countAt(0));
        QCOMPARE_LT(countAt(0), countAt(mostNoteDetail));
    }

    void aVoicedConsonantIsNotANote()
    {
        PitchTrack track = heldNote(20);
        test::changeFrames(track, {1.37, 1.5}, [](PitchFrame& frame) {
            frame.f0Hz *= 0.85F;
            frame.powerDb -= 15;
        });
        QCOMPARE(fMeasure(Score({{0.5, 1.5, 6000}, {1.5, 3, 6000}}), notesOf(track), 0.025), 1.0);
    }

    void theFlutterOfAHallIsNoSyllable()
    {
        PitchTrack track = heldNote(20);
        for (int frame = 0; frame < track.frameCount(); ++frame)
            track.frames[frame].powerDb += static_cast<float>(6 * smoothNoiseAt(track.timeOf(frame) / 0.012));
        QCOMPARE(notesOf(track).size(), 1);
    }

    void aDropoutDoesNotSplitANote()
    {
        PitchTrack track = heldNote(20);
        test::changeFrames(track, {1.5, 1.51}, [](PitchFrame& frame) { frame.f0Hz = 0; });
        QCOMPARE(notesOf(track).size(), 1);
    }

    void staysOrderlyOnAnyTrack()
    {
        QVERIFY(notesOf({}).isEmpty());
        test::Dice dice(6);
        for (int trial = 0; trial < 300; ++trial) {
            const TimeSpan span = TimeSpan::between(dice.between(-1, 7), dice.between(-1, 7));
            const NoteStyle style = trial % 2 == 0 ? NoteStyle::General : NoteStyle::Nagauta;
            QVERIFY(test::isOrderlyWithin(findNotes(test::erraticTrack(dice), span, style), span));
        }
    }

    void breathsSplitPhrasesAndConsonantsDoNot()
    {
        PitchTrack track = heldNote(20);
        test::silence(track, {1, 1.15});
        test::silence(track, {1.6, 1.79});
        test::silence(track, {1.81, 2}); // leaves a click within the breath
        const std::vector<TimeSpan> phrases = findPhrases(track);
        QCOMPARE(std::ssize(phrases), 2);
        COMPARE_NEAR(phrases[0].startSeconds, 0.5, 0.01);
        COMPARE_NEAR(phrases[0].endSeconds, 1.6, 0.01);
        COMPARE_NEAR(phrases[1].startSeconds, 2, 0.01);
        COMPARE_NEAR(phrases[1].endSeconds, 3, 0.01);
        QVERIFY(findPhrases({}).empty());
    }
};

FUSHI_TEST(NoteFinderTest)
#include "note_finder_test.moc"
