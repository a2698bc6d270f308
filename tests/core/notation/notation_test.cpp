#include "core/music/grace.h"
#include "core/music/score_edits.h"
#include "core/notation/staff.h"
#include "tests/support/dice.h"
#include "tests/support/test_registry.h"

#include <bit>
#include <numeric>

using namespace fushi;

class NotationTest : public QObject {
    Q_OBJECT

    /// Each note lasts until the next time; a pitch of 0 is a rest.
    static Score melody(const std::vector<double>& times, const std::vector<double>& cents)
    {
        std::vector<Note> notes;
        for (std::size_t index = 0; index + 1 < times.size(); ++index) {
            if (const double pitch = cents[index % cents.size()]; pitch > 0)
                notes.push_back({times[index], times[index + 1], pitch});
        }
        return Score(notes);
    }

    static QString nameOf(const Notehead& head)
    {
        const QStringList signs{"bb", "b", "n", "#", "x"};
        return u"CDEFGAB"[head.pitch.letter()] +
               (head.showsAccidental ? signs.value(std::lround(head.pitch.alter) + 2) : "");
    }

    /// As in "3/4 A4 B8. (C)D16~ r4t | …": a letter or r, its value, and t in a tuplet; ~ ties, and ^ is a
    /// fermata.
    static QString printed(const Score& score, const Notation& notation, const std::vector<Tier>& tiers = {})
    {
        QStringList words;
        std::optional<Metre> metre;
        for (const StaffBar& bar :
             staffOf(score, score, rhythmOf(score, notation, tiers).value(), spellingOf(score, {}, true))) {
            if (std::exchange(metre, bar.bar.metre) != bar.bar.metre)
                words << QString("%1/%2").arg(metre->beats).arg(metre->beatType);
            for (const StaffItem& item : bar.items) {
                const auto graces = [](const std::vector<GraceNote>& all) {
                    return all.empty() ? QString() : u'(' + nameOf(all[0].head) + u')';
                };
                words << graces(item.gracesBefore) + (item.note ? nameOf(item.head) : "r") +
                             (item.value ? QString::number(1 << item.value->halvings) +
                                               (item.value->isDotted ? "." : "")
                                         : "") +
                             (item.tuplet > 0 ? "t" : "") + (item.startsTie ? "~" : "") +
                             (item.hasFermata ? "^" : "") + graces(item.gracesAfter);
            }
            if (!bar.bar.goesOn)
                words << "|";
        }
        return words.join(u' ');
    }

    static Notation atTempo(double tempo, Metre metre = {}, int grid = 16)
    {
        Notation notation;
        notation.rhythm = Notation::Rhythm::Tempo;
        notation.tempo = tempo;
        notation.metre = metre;
        notation.grid = grid;
        return notation;
    }

    static void verifyWhole(const Score& score, const WrittenRhythm& rhythm)
    {
        Ticks place = 0;
        int noteCount = 0;
        int openTuplets = 0;
        for (const StaffBar& bar : staffOf(score, score, rhythm, spellingOf(score, {}, true))) {
            for (const StaffItem& item : bar.items) {
                QCOMPARE(std::exchange(place, item.span.end), item.span.start);
                const Ticks normal = item.tuplet > 0 ? std::bit_floor(static_cast<unsigned>(item.tuplet)) : 1;
                QVERIFY(!item.value ||
                        item.value->ticks() * normal == item.span.length() * std::max(item.tuplet, 1));
                noteCount += item.note && !item.endsTie ? 1 : 0;
                QVERIFY(!item.note || *item.note == noteCount - 1);
                openTuplets += (item.startsTuplet ? 1 : 0) - (item.endsTuplet ? 1 : 0);
            }
            QCOMPARE(place, bar.bar.span.end);
            QCOMPARE(openTuplets, 0);
        }
        QCOMPARE(noteCount, score.size());
    }

private Q_SLOTS:
    void theSingersTuningIsTakenOutBeforeRounding()
    {
        // A scale sung 45 cents sharp, give or take 15: plain rounding would put half of it a semitone up.
        const Spelling spelling = spellingOf(melody({0, 1, 2, 3, 4}, {6260, 6430, 6560, 6730}), {}, true);
        COMPARE_NEAR(spelling.tuningCents, 45, 1e-9);
        for (int index = 0; const double cents : {6200, 6400, 6500, 6700})
            QCOMPARE(spelling.notes[index++].cents(), cents);
    }

    void theKeyClefAndSpellingSuitTheMelody()
    {
        const std::vector<double> times{0, 1, 2, 3, 4, 5, 6, 7};
        const Spelling miyakoBushiOnD =
            spellingOf(melody(times, {6200, 6300, 6700, 6900, 7000, 7400, 6300}), {}, true);
        QCOMPARE(miyakoBushiOnD.fifths, -2);
        QCOMPARE(miyakoBushiOnD.clef, Clef::Treble);
        QCOMPARE(miyakoBushiOnD.notes[1], (SpeltPitch{37, -1}));
        QCOMPARE(spellingOf(melody(times, {5700, 5900, 6100, 6400, 6600}), {}, true).fifths, 2);
        QCOMPARE(spellingOf(melody(times, {5700, 5900, 6400}), {}, true).clef, Clef::TrebleOctaveDown);
        QCOMPARE(spellingOf(melody(times, {4500, 5000, 5700}), {}, true).clef, Clef::Bass);
        QCOMPARE(spellingOf(melody({0, 1, 2}, {7000, 7100}), 0, true).notes[0], (SpeltPitch{40, 1}));
        QCOMPARE(spellingOf(melody({0, 1, 2}, {6800, 6700}), 0, true).notes[0], (SpeltPitch{40, -1}));
    }

    void everyKeySpellsEverySemitonePlainly()
    {
        for (int fifths = -7; fifths <= 7; ++fifths) {
            for (int note = 12; note <= 120; ++note) {
                const SpeltPitch pitch = Spelling{.fifths = fifths, .notes = {}}.spelt(note);
                QCOMPARE(pitch.cents(), 100.0 * note);
                QVERIFY(std::abs(pitch.alter) <= 1);
                QCOMPARE(pitch.alter == alterInKey(pitch.letter(), fifths), isInKey(note, fifths));
            }
        }
    }

    void freeRhythmHasABarForEachPhraseAndAHeadForEachNote()
    {
        const Score score = melody({3, 3.52, 3.98, 5.02, 7, 7.6, 8.6, 9.1, 20},
                                   {6900, 7100, 7200, 7400, 0, 6400, 6500, 6400});
        QCOMPARE(printed(score, {}), "A8 B8 C4 D2 r8 | E4 F8 E1^ |");
        QCOMPARE(rhythmOf(score, {}, {})->tempi, (TempoChanges{{0, 60}}));
    }

    void aLongPhraseCanBreakAtTheEndOfALineAndGivesItsAccidentalsAgain()
    {
        std::vector<double> times(41);
        std::iota(times.begin(), times.end(), 0);
        std::vector<double> cents(40, 6500);
        cents[1] = 6600;
        cents[30] = 6600;
        const Score score = melody(times, cents);
        QVERIFY(rhythmOf(score, {}, {})->bars.size() > 4);
        QCOMPARE(printed(score, {}).count(u'|'), 1);
        QCOMPARE(printed(score, {}).count("Gb"), 2);
    }

    void sureOrnamentsAreGraceNotes()
    {
        Score score = melody({0, 1, 2, 3}, {6400, 6400, 6900});
        const auto add = [&](int note, GraceKind kind, double seconds, double cents,
                             CommandMark mark = CommandMark::None) {
            score.change(note, [&](Note& changed) {
                changed.graces.push_back(withPeak({.kind = kind, .magnitudeCents = 100, .fitMark = mark},
                                                  changed, seconds, cents));
            });
        };
        add(0, GraceKind::Scoop, 0.05, -300);
        add(0, GraceKind::Kobushi, 0.5, 200, CommandMark::Unsure);
        add(1, GraceKind::Atari, 0.97, 280);
        add(2, GraceKind::Kobushi, 2.6, 130);
        QCOMPARE(printed(score, {}), "E4 (G)E4 A4(B) |");
    }

    void aTempoAndAGridGiveBarsThatShowTheirBeats()
    {
        QCOMPARE(printed(melody({1, 2.04, 2.47, 3.5, 6.02, 7}, {6900, 7100, 7200, 7400, 0}), atTempo(60)),
                 "4/4 A4 B8 C4 D4.~ | D4 r4 r2 |");
        QCOMPARE(printed(melody({0, 0.3, 0.7, 1, 3}, {6900}), atTempo(60, {3, 4}, 12)),
                 "3/4 A8t A8t A8t A2 |");
        QCOMPARE(printed(melody({0, 2 / 3.0, 5 / 3.0, 2}, {6900}), atTempo(60, {6, 8}, 8)),
                 "6/8 A4 A8~ A4 A8 |");
        QCOMPARE(printed(melody({0, 0.7, 1.3, 2}, {6900}), atTempo(60, {2, 4}, 12)), "2/4 A4t A4t A4t |");
        // Two notes never share a place: their beat is divided more finely.
        QCOMPARE(printed(melody({0, 0.2, 1, 2}, {6900}), atTempo(60, {2, 4}, 4)), "2/4 A16 A8. A4 |");
        Notation upbeat = atTempo(60, {2, 4});
        upbeat.downbeatSeconds = 21;
        QCOMPARE(printed(melody({10, 11, 13}, {6900}), upbeat), "2/4 r4 A4 | A2 |");
    }

    void aTierOfBeatsIsFollowedAsItSlows()
    {
        const std::vector<Tier> tiers{
            {"beats", Tier::Kind::Points,
             SharedList<Mark>({{1, "3"}, {1.5, "1"}, {2}, {2.6}, {3.3, "1"}, {4.1}, {5, "1"}, {6}})}};
        Notation notation = atTempo(60, {3, 4});
        notation.rhythm = Notation::Rhythm::Beats;
        notation.beatTier = "beats";
        const Score score = melody({1, 1.5, 2.3, 2.6, 3.3, 5, 8}, {6900});
        QCOMPARE(printed(score, notation, tiers), "3/4 r2 A4 | A4. A8 A4 | 2/4 A2 | 3/4 A2. |");
        QVERIFY(!rhythmOf(score, notation, {}));
    }

    void aWrittenScoreKeepsItsValuesThroughFittingAndEditing()
    {
        Notation notation;
        notation.adopt({{{1, Metre{2, 4}}, {2, Metre{2, 4}}, {2, Metre{2, 4}}}, {{0, 72}}});
        Score score = melody({5, 5.9, 7.1, 7.2, 9, 11}, {6900});
        for (int index = 0; const double quarters : {0.0, 1.0, 2.0, 2.5, 3.0}) {
            score.change(index, [&](Note& note) {
                note.written = WrittenAs{quarters, index == 4 ? 2 : (index < 2 ? 1 : 0.5), 6900};
            });
            ++index;
        }
        QCOMPARE(printed(score, notation), "2/4 A4 | A4 A8 A8 | A2 |");
        mergeWithPrevious(score, 3, {});
        markOnset(score, 10, {}, 20);
        QCOMPARE(printed(score, notation), "2/4 A4 | A4 A4 | A4 A4 |");
    }

    void everyNoteIsWrittenOnceAndEveryBarIsFull()
    {
        test::Dice dice(8);
        for (int round = 0; round < 600 && !QTest::currentTestFailed(); ++round) {
            std::vector<Note> notes;
            double quarters = 0;
            for (double seconds = dice.between(0, 3); std::ssize(notes) < 12;
                 seconds += dice.below(3) == 0 ? dice.between(0, 2) : 0) {
                const double onset =
                    std::exchange(seconds, seconds + (dice.below(3) == 0 ? 0.011 : dice.between(0.05, 3)));
                const double length = (1.0 + dice.below(9)) / (1 + dice.below(8));
                notes.push_back({onset, seconds, dice.between(4000, 8000)});
                if (dice.below(6) > 0)
                    notes.back().written =
                        WrittenAs{std::exchange(quarters, quarters + length), length, 6000};
            }
            const Metre metre{1 + dice.below(12), Metre::beatTypes[dice.below(6)]};
            Notation notation = atTempo(dice.between(10, 400), metre, Notation::grids[dice.below(6)]);
            if (round % 3 == 0)
                notation.adopt(
                    {{{dice.between(0.01, 4), metre}, {dice.between(0.01, 4)}, {quarters, metre}}, {}});
            else if (round % 10 == 1)
                notation = {};
            verifyWhole(Score(notes), rhythmOf(Score(notes), notation, {}).value());
        }
    }
};

FUSHI_TEST(NotationTest)
#include "notation_test.moc"
