#include "core/music/grace.h"
#include "core/music/sung_notes.h"
#include "tests/support/dice.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class SungNotesTest : public QObject {
    Q_OBJECT

    static Score threeNotes()
    {
        Score score(
            {{0, 1, 6000}, {1, 2, 6200, -20, "", {{GraceKind::Up2, 0.3, 0.05, 40, 120}}}, {2.1, 3, 6400}});
        score.change(1, [](Note& note) { note.sung = {0.08, -30, 2, true}; });
        score.change(2, [](Note& note) { note.sung.onsetSeconds = 0.05; });
        return score;
    }

    static Score raggedNotes(test::Dice& dice)
    {
        std::vector<Note> notes;
        for (double seconds = 0; notes.size() < 10;) {
            Note note{seconds, seconds + dice.between(0.011, 0.5), 6000};
            note.sung = {dice.between(-0.4, 0.4), dice.between(-50, 50), 0, dice.below(2) == 0};
            seconds = note.offsetSeconds + (dice.below(2) == 0 ? dice.between(0, 0.3) : 0);
            notes.push_back(note);
        }
        return Score(std::move(notes));
    }

    static void verifyInOrder(const Score& score)
    {
        for (int index = 0; index < score.size(); ++index) {
            QVERIFY(score[index].onsetSeconds < score[index].offsetSeconds);
            QVERIFY(score[index].onsetSeconds >= (index > 0 ? score[index - 1].offsetSeconds : 0));
        }
    }

private Q_SLOTS:
    void offsetsMoveTheStepsAndLeaveTheGracesWhereTheySound()
    {
        const Score written = threeNotes();
        const Score sung = asSung(written);
        QVERIFY((sung[0].span() == TimeSpan{0, 1.08}));
        QVERIFY((sung[1].span() == TimeSpan{1.08, 2.15}));
        QCOMPARE(sung[1].pitchCents, 6170.0);
        QCOMPARE(sung[1].levelDb, -18.0);
        QCOMPARE(graceSpan(sung[1], sung[1].graces[0]).startSeconds, 1.04);
    }

    void aChangeAsSungLeavesTheWrittenNotes()
    {
        Score score = threeNotes();
        changeAsSung(score,
                     [](Score& sung) { sung.change(1, [](Note& note) { note.graces[0].positionMs = 0; }); });
        QCOMPARE(score[1].graces[0].positionMs, 80.0);
        QVERIFY(score[1].span() == threeNotes()[1].span() && score[1].sung == threeNotes()[1].sung);
    }

    void takingOverWritesTheNotesAsTheyAreSung()
    {
        Score score = threeNotes();
        takeOverSinging(score, {{0, 3}}, Neighbour::Stays);
        QVERIFY(score == asSung(threeNotes()));

        score = threeNotes();
        takeOverSinging(score, {{0.9, 1.1}}, Neighbour::Stays);
        QCOMPARE(score[1].pitchCents, 6170.0);
        QVERIFY(score[0] == threeNotes()[0] && score[2] == threeNotes()[2]);
        QVERIFY(asSung(score) == asSung(threeNotes()));

        score = threeNotes();
        takeOverSinging(score, {{0.9, 1.1}}, Neighbour::Follows);
        QCOMPARE(score[1].onsetSeconds, asSung(threeNotes())[1].onsetSeconds);
        QVERIFY(score.abutsPrevious(1) && score[0].onsetSeconds == threeNotes()[0].onsetSeconds);
    }

    void anyOffsetsKeepTheNotesInOrder()
    {
        for (unsigned seed = 0; seed < 300; ++seed) {
            test::Dice dice(seed);
            Score score = raggedNotes(dice);
            verifyInOrder(asSung(score));
            takeOverSinging(score, {TimeSpan::between(dice.between(0, 4), dice.between(0, 4))},
                            seed % 2 == 0 ? Neighbour::Stays : Neighbour::Follows);
            verifyInOrder(score);
        }
    }
};

FUSHI_TEST(SungNotesTest)
#include "sung_notes_test.moc"
