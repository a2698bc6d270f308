#include "core/music/cents.h"
#include "core/music/score_edits.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "tests/support/dice.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

using namespace fushi;

class ScoreEditsTest : public QObject {
    Q_OBJECT

    /// A3 from 1 s, a short consonant, E4 from 2 s to 3 s, and a rest.
    const PitchTrack m_track = test::exactTrack(
        [](double seconds) {
            if (seconds < 1 || seconds > 3 || (seconds > 1.9 && seconds < 2))
                return 0.0;
            return centsToHz(seconds < 2 ? 5700 : 6400);
        },
        5);

    static Score threeNotes() { return Score({{1, 2, 5700}, {2, 3, 6400}, {4, 5, 6400}}); }

    static void editAtRandom(Score& score, test::Dice& dice, const PitchTrack& track)
    {
        const double seconds = dice.between(-0.5, 5.5);
        const int index = score.isEmpty() ? 0 : dice.below(score.size());
        const Neighbour neighbour = dice.below(2) == 0 ? Neighbour::Follows : Neighbour::Stays;
        switch (score.isEmpty() ? 0 : dice.below(6)) {
        case 0: markOnset(score, seconds, track, 5); break;
        case 1:
            markNote(score, TimeSpan{seconds, seconds + dice.between(0, 0.3)}.clampedTo({0, 5}), track);
            break;
        case 2: moveOnset(score, index, seconds, neighbour); break;
        case 3: moveOffset(score, index, seconds, neighbour, 5); break;
        case 4: shiftNote(score, index, dice.between(-1, 1), 5); break;
        default:
            if (index > 0)
                mergeWithPrevious(score, index, track);
        }
    }

private Q_SLOTS:
    void aNoteInARestLastsWhileTheSingingDoes()
    {
        Score score;
        QCOMPARE(markOnset(score, 1, m_track, 5), 0);
        COMPARE_NEAR(score[0].offsetSeconds, 3, 0.006);
        QCOMPARE(score[0].levelDb, -20.0);
    }

    void splittingMeasuresBothHalves()
    {
        Score score;
        markOnset(score, 1, m_track, 5);
        QCOMPARE(markOnset(score, 2, m_track, 5), 1);
        QCOMPARE(score[0].pitchCents, 5700.0);
        QCOMPARE(score[1].pitchCents, 6400.0);
        QVERIFY(score.abutsPrevious(1));
    }

    void splittingKeepsAPitchThatWasSetByHand()
    {
        Score score({{1, 3, 6000}});
        markOnset(score, 2, m_track, 5);
        QCOMPARE(score[0].pitchCents, 6000.0);
    }

    void aNoteWhereNothingIsSungTakesItsNeighboursPitch()
    {
        Score score({{1, 2, 5700}});
        QCOMPARE(markOnset(score, 4, m_track, 5), 1);
        QCOMPARE(score[1].pitchCents, 5700.0);
        QCOMPARE(score[1].offsetSeconds, 4.5);
    }

    void anOnsetBesideAnotherIsRefused()
    {
        Score score = threeNotes();
        QVERIFY(!markOnset(score, 2.001, m_track, 5));
        QVERIFY(score == threeNotes());
    }

    void mergingKeepsLyricsAndWhereGracesSound()
    {
        Score score({{1, 2, 5700, -20, "さ"}, {2, 3, 6400, -20, "く", {defaultGrace(GraceKind::Up2)}}});
        const TimeSpan before = graceSpan(score[1], score[1].graces[0]);
        mergeWithPrevious(score, 1, m_track);
        QCOMPARE(score.size(), 1);
        QCOMPARE(score[0].lyric, std::string("さく"));
        COMPARE_NEAR(graceSpan(score[0], score[0].graces[0]).startSeconds, before.startSeconds, 1e-12);
        markOnset(score, 2, m_track, 5);
        COMPARE_NEAR(score[1].graces.at(0).positionMs, 37, 1e-9);
    }

    void aBoundaryTakesItsNeighbourAlongOrOpensARest()
    {
        Score score = threeNotes();
        moveOnset(score, 1, 1.5, Neighbour::Follows);
        QCOMPARE(score[0].offsetSeconds, 1.5);
        moveOnset(score, 1, 1.8, Neighbour::Stays);
        QCOMPARE(score[0].offsetSeconds, 1.5);
        moveOffset(score, 1, 9, Neighbour::Follows, 5);
        QCOMPARE(score[1].span(), (TimeSpan{1.8, 4}));
    }

    void aSpanBecomesOneNote()
    {
        Score score = threeNotes();
        QCOMPARE(markNote(score, {1.5, 4.5}, m_track), 1);
        QCOMPARE(score.size(), 3);
        QCOMPARE(score[0].span(), (TimeSpan{1, 1.5}));
        QCOMPARE(score[2].span(), (TimeSpan{4.5, 5}));
    }

    void randomEditsKeepTheScoreInOrder()
    {
        test::Dice dice(1);
        Score score;
        for (int edit = 0; edit < 20000; ++edit) {
            editAtRandom(score, dice, m_track);
            for (int index = 0; index < score.size(); ++index) {
                QVERIFY(!score[index].span().isEmpty());
                QVERIFY(score[index].onsetSeconds >= (index > 0 ? score[index - 1].offsetSeconds : 0));
            }
            QVERIFY(score.endSeconds() <= 5);
        }
    }
};

FUSHI_TEST(ScoreEditsTest)
#include "score_edits_test.moc"
