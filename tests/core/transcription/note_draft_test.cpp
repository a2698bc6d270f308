#include "core/music/score_edits.h"
#include "core/transcription/note_draft.h"
#include "tests/core/transcription/test_melody.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class NoteDraftTest : public QObject {
    Q_OBJECT

    /// Four long notes, and between the first two a brief one that only a close search finds.
    const PitchTrack m_track = test::modelTrack(
        Score({{0.5, 1.5, 6000}, {1.5, 1.7, 6200}, {1.7, 2.7, 6400}, {2.7, 3.7, 6900}, {3.7, 4.7, 6400}}),
        10);
    Score m_score;
    NoteDraft m_draft;

    int fill(TimeSpan span = test::allTime, NoteStyle style = NoteStyle::General)
    {
        return fillNotes(m_score, m_draft, {m_track}, span, style);
    }
    void slideTo(int detail) { redraftNotes(m_score, m_draft, {m_track}, detail); }
    bool holds(const Note& note) const { return std::ranges::count(m_score.toVector(), note) == 1; }

private Q_SLOTS:
    void init()
    {
        m_score = {};
        m_draft = {};
    }

    void onlySingingWithoutNotesIsFilled()
    {
        const Note hers{2.76, 3.64, 6850, -20, "a"};
        m_score = Score({hers});
        QCOMPARE(fill(), 4); // and nothing in the slivers beside hers
        QVERIFY(holds(hers) && test::isOrderlyWithin(m_score, test::allTime));
        const NoteDraft draft = m_draft;
        QCOMPARE(fill(test::allTime, NoteStyle::Nagauta), 0);
        QVERIFY(m_draft == draft);
    }

    void theRestOfALongNoteIsFilled()
    {
        m_score = Score({{0.5, 1.1, 6000}});
        QCOMPARE(fill({0, 1.5}), 1);
        QVERIFY(m_score.abutsPrevious(1));
    }

    void aDraftThatASelectionCutShortIsCompleted()
    {
        QCOMPARE(fill({3, 3.3}), 1);
        fill();
        QCOMPARE(m_score.size(), 5);
        QCOMPARE(fill(), 0);
    }

    void detailGivesFewerNotesAndBringsThemBack()
    {
        QCOMPARE(fill(), 5);
        const Score usual = m_score;
        slideTo(-mostNoteDetail);
        QCOMPARE(m_score.size(), 4);
        slideTo(0);
        QVERIFY(m_score == usual);
    }

    void detailStaysWithinWhatWasSearched()
    {
        fill({2.8, 3.6});
        slideTo(mostNoteDetail);
        QVERIFY(!m_score.isEmpty() && test::isOrderlyWithin(m_score, {2.8, 3.6}));
    }

    void detailLeavesAnyEditAlone()
    {
        const std::vector<std::function<void(Note&)>> edits{
            [](Note& note) { note.lyric += 'a'; }, [](Note& note) { note.pitchCents += 100; },
            [](Note& note) { note.offsetSeconds -= 0.01; }, [](Note& note) { note.graces.emplace_back(); }};
        for (const auto& edit : edits) {
            init();
            fill();
            m_score.change(1, edit);
            const Note hers = m_score[1];
            for (const int detail : {-mostNoteDetail, mostNoteDetail, 0}) {
                slideTo(detail);
                QVERIFY(holds(hers) && test::isOrderlyWithin(m_score, test::allTime));
            }
        }
    }

    void aMarkedNoteIsHersThoughItIsAsSung()
    {
        markNote(m_score, {1.5, 1.7}, m_track);
        const Note hers = m_score[0];
        fill();
        slideTo(-mostNoteDetail);
        QVERIFY(holds(hers));
    }

    void aDeletedNoteComesBackOnlyWhenAskedFor()
    {
        fill();
        m_score.erase(3);
        for (const int detail : {-2, 3, 0}) {
            slideTo(detail);
            QVERIFY(!m_score.noteAt(3.2));
        }
        QCOMPARE(fill(), 1);
        slideTo(1);
        QVERIFY(m_score.noteAt(3.2));
    }

    void replacingKeepsEveryLyricOnce()
    {
        m_score = Score({{0.1, 0.3, 6000, -20, "a"},
                         {0.6, 1.4, 6000, -20, "i"},
                         {1.6, 2.6, 6000, -20, "u", {Grace{}}},
                         {2.8, 4.5, 6000, -20, "e"}});
        const NoteReplacement replaced =
            findNotesAfresh(m_score, m_draft, {m_track}, {0, 3.6}, NoteStyle::General);
        QCOMPARE(replaced.foundCount, 4);
        QCOMPARE(replaced.noteCount, 4);
        QCOMPARE(replaced.graceCount, 1);
        QCOMPARE(replaced.lyricCount, 4);
        std::string lyrics;
        for (const Note& note : m_score.toVector())
            lyrics += note.lyric + '|';
        QCOMPARE(lyrics, "ai||u|e||");
    }

    void nothingIsReplacedByNothing()
    {
        const Score hers({{6, 7, 6000}});
        m_score = hers;
        QCOMPARE(findNotesAfresh(m_score, m_draft, {m_track}, {5, 8}, NoteStyle::General).foundCount, 0);
        QVERIFY(m_score == hers);
    }

    void sharedNotesPartTheSpansThatDiffer()
    {
        const Score one({{0, 1, 6000}, {1, 2, 6000}, {2, 3, 6000}});
        const Score other({{0, 0.5, 6000}, {1, 2, 6000}, {2.5, 4, 6000}});
        QVERIFY(spansThatDiffer(one, other) == std::vector<TimeSpan>({{0, 1}, {2, 4}}));
        QVERIFY(spansThatDiffer(one, one).empty());
    }

    void staysOrderlyOnAnyTrack()
    {
        test::Dice dice(1);
        for (int trial = 0; trial < 20; ++trial) {
            init();
            const PitchTrack track = test::erraticTrack(dice);
            for (int step = 0; step < 4; ++step) {
                const auto anySpan = [&] {
                    return TimeSpan::between(dice.between(0, 7), dice.between(0, 7));
                };
                fillNotes(m_score, m_draft, {track}, anySpan(), static_cast<NoteStyle>(dice.below(2)));
                markNote(m_score, anySpan(), track);
                findNotesAfresh(m_score, m_draft, {track}, anySpan(), NoteStyle::General);
                redraftNotes(m_score, m_draft, {track}, dice.below(2 * mostNoteDetail + 1) - mostNoteDetail);
                QVERIFY(test::isOrderlyWithin(m_score, test::allTime));
                QVERIFY(std::ranges::adjacent_find(m_draft.found, [](TimeSpan span, TimeSpan next) {
                            return next.startSeconds < span.endSeconds;
                        }) == m_draft.found.end());
            }
        }
    }
};

FUSHI_TEST(NoteDraftTest)
#include "note_draft_test.moc"
