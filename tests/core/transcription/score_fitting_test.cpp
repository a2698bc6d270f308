#include "core/signal/progress.h"
#include "core/transcription/score_fitting.h"
#include "tests/core/transcription/test_melody.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class ScoreFittingTest : public QObject {
    Q_OBJECT

    /// The notes as a transcriber would write them: in whole beats, at another tempo and in another key.
    static Score writtenOut(const Score& sung, double keyCents)
    {
        std::vector<Note> notes = sung.toVector();
        double seconds = 0;
        for (int index = 0; index < sung.size(); ++index) {
            seconds += index > 0 && !sung.abutsPrevious(index) ? 0.25 : 0;
            notes[index].onsetSeconds = seconds;
            seconds += 0.25 * std::ceil(sung[index].span().lengthSeconds() / 0.5);
            notes[index].offsetSeconds = seconds;
            notes[index].pitchCents += keyCents;
            notes[index].lyric = std::to_string(index);
        }
        return Score(std::move(notes));
    }

    static Score followedBy(const Score& first, double restSeconds, const Score& second)
    {
        std::vector<Note> notes = first.toVector();
        const double delaySeconds = first.endSeconds() + restSeconds - second[0].onsetSeconds;
        for (Note note : second.toVector()) {
            note.onsetSeconds += delaySeconds;
            note.offsetSeconds += delaySeconds;
            notes.push_back(note);
        }
        return Score(std::move(notes));
    }

    static Score partOf(const Score& score, int first, int end)
    {
        const std::vector<Note> notes = score.toVector();
        return Score({notes.begin() + first, notes.begin() + end});
    }

    static FittedScore fit(const Score& written, const PitchTrack& track, TimeSpan span = test::allTime)
    {
        Progress progress;
        return fitScore(written, track, span, progress).value_or(FittedScore());
    }

private Q_SLOTS:
    void findsTimeAndKey()
    {
        test::Dice dice(1);
        for (const double keyCents : {0, -1200, 735, -2140}) {
            const Score sung = test::withGraces(test::randomMelody(dice, 30, {0.6, 1.8}, true));
            const Score written = writtenOut(sung, keyCents);
            const FittedScore fitted = fit(written, test::modelTrack(sung));
            COMPARE_NEAR(fitted.transpositionCents, -keyCents, 10);
            QCOMPARE_GE(test::matchCount(sung, fitted.score, 0.1), 29);
            QCOMPARE_GE(fitted.agreement, 0.8);
            for (int index = 0; index < written.size(); ++index) {
                QCOMPARE(fitted.score[index].lyric, written[index].lyric);
                QCOMPARE(fitted.score[index].graces, written[index].graces);
                QCOMPARE(fitted.score[index].pitchCents,
                         written[index].pitchCents + fitted.transpositionCents);
                QCOMPARE(fitted.score.abutsPrevious(index), index > 0);
            }
        }
    }

    void passesOverAnIntroductionAndAnInterlude()
    {
        test::Dice dice(2);
        Score performed = test::randomMelody(dice, 20, {0.3, 1.2}, false);
        for (int section = 0; section < 3; ++section)
            performed = followedBy(performed, 1, test::randomMelody(dice, 20, {0.3, 1.2}, false));
        std::vector<Note> sung = partOf(performed, 20, 40).toVector();
        std::ranges::copy(partOf(performed, 60, 80).toVector(), std::back_inserter(sung));
        const FittedScore fitted = fit(writtenOut(Score(sung), 300), test::modelTrack(performed));
        QCOMPARE_GE(test::matchCount(Score(sung), fitted.score, 0.1), 38);
    }

    void anUnwrittenPauseDisturbsNothing()
    {
        test::Dice dice(3);
        const Score first = test::randomMelody(dice, 12, {0.3, 1.2}, false);
        const Score second = test::randomMelody(dice, 12, {0.3, 1.2}, false);
        const Score sung = followedBy(first, 30, second);
        const Score fitted = fit(writtenOut(followedBy(first, 0, second), 0), test::modelTrack(sung)).score;
        QCOMPARE(test::matchCount(sung, fitted, 0.06), 24);
        COMPARE_NEAR(fitted[11].offsetSeconds, sung[11].offsetSeconds, 0.02);
    }

    void followsASingerWhoSinks()
    {
        test::Dice dice(4);
        const Score sung = test::randomMelody(dice, 200, {0.25, 0.9}, false);
        PitchTrack track = test::modelTrack(sung);
        for (int frame = 0; frame < track.frameCount(); ++frame)
            track.frames[frame].f0Hz *=
                static_cast<float>(centsToRatio(45 - 90.0 * frame / track.frameCount()));
        QCOMPARE_GE(test::matchCount(sung, fit(writtenOut(sung, 500), track).score, 0.06), 198);
    }

    void agreesUnderAWideVibratoButNotWithAnotherSong()
    {
        test::Dice dice(5);
        const Score sung = test::randomMelody(dice, 60, {0.9, 1.5}, false);
        const PitchTrack track = test::modelTrack(sung, 300);
        const double agreement = fit(writtenOut(sung, 0), track).agreement;
        QCOMPARE_GE(agreement, 0.85);
        QCOMPARE_LT(fit(test::randomMelody(dice, 60, {0.9, 1.5}, false), track).agreement, agreement - 0.1);
    }

    void refusesTooLittleSinging()
    {
        test::Dice dice(6);
        const Score sung = test::randomMelody(dice, 30, {0.5, 1}, false);
        Progress progress;
        QVERIFY(!fitScore(sung, {}, test::allTime, progress));
        QVERIFY(!fitScore(sung, test::modelTrack(sung), {0, 1}, progress));
        QVERIFY(!fitScore({}, test::modelTrack(sung), test::allTime, progress));
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, fitScore(sung, test::modelTrack(sung), test::allTime, progress));
    }

    void keepsEveryNoteInOrderOnAnyTrack()
    {
        test::Dice dice(7);
        for (int trial = 0; trial < 60; ++trial) {
            const Score written =
                test::randomMelody(dice, 1 + dice.below(40), {0, trial % 2 == 0 ? 0.02 : 50}, true);
            const TimeSpan span{dice.between(-1, 2), dice.between(3, 7)};
            const Score fitted = fit(written, test::erraticTrack(dice), span).score;
            QVERIFY(fitted.isEmpty() || fitted.size() == written.size());
            QVERIFY(test::isOrderlyWithin(fitted, span));
        }
    }
};

FUSHI_TEST(ScoreFittingTest)
#include "score_fitting_test.moc"
