#include "core/music/cents.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/comparison.h"
#include "core/studies/noh/maths/unprescribed.h"
#include "core/studies/noh/noh_report.h"
#include "tests/support/dice.h"
#include "tests/support/noh_singer.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

#include <numbers>

using namespace fushi;

class MelodyLineTest : public QObject {
    Q_OBJECT

    /// A vowel a second.
    static NohPhones vowels(const QString& pitches)
    {
        NohPhones phones = test::chantOf(QString(pitches.count(u',') + 1, u'あ'), pitches).phones;
        for (int row = 0; row < phones.size(); ++row)
            phones.change(row, [&](NohPhone& phone) { phone.span = {static_cast<double>(row), row + 1.0}; });
        return phones;
    }

    static double shareOf(double seconds, double from, double to)
    {
        return std::clamp((seconds - from) / (to - from), 0.0, 1.0);
    }
    static double bumpAt(double seconds, double from, double to)
    {
        return std::pow(std::sin(std::numbers::pi * shareOf(seconds, from, to)), 2);
    }
    static double driftAt(double seconds) { return 4900 + 30 * seconds - 2.5 * seconds * seconds; }

    static MelodyLine lineOf(const NohPhones& phones, const test::Contour& cents)
    {
        const auto f0Hz = [&](double seconds) {
            return centsToHz(cents(seconds) + 180 * std::sin(2 * std::numbers::pi * 5.5 * seconds));
        };
        return {phones, std::make_shared<PitchTrack>(test::exactTrack(f0Hz, phones.size()))};
    }

private Q_SLOTS:
    /// These values are not the truth, but what method 1 gives. A better method must take another number.
    void theLineOfMethodOneNeverMoves()
    {
        const MelodyLine line = lineOf(vowels("5,5 10 5,,5 0,,3,"), [](double seconds) {
            return driftAt(seconds) + 35 * std::sin(1.3 * seconds) + 480 * bumpAt(seconds, 1.4, 2.1) -
                   450 * shareOf(seconds, 3.5, 3.9) + 280 * shareOf(seconds, 4.9, 5.2);
        });
        for (const auto& [seconds, cents] : {std::pair{0.5, 4939.63},
                                             {1.6, 5246.99},
                                             {2.7, 4950.33},
                                             {3.7, 4716.82},
                                             {4.4, 4515.51},
                                             {5.05, 4686.51},
                                             {6.5, 4849.23}})
            COMPARE_NEAR(line.centsAt(seconds), cents, 0.05);
    }

    void aSyllableReportsItsOwnPitchAndNotThatOfTheTransitionIntoIt()
    {
        Take take;
        take.study<Chant>().phones = vowels("中,,上音,");
        take.pitch = test::exactTrack(
            [](double seconds) { return centsToHz(4900 + 450 * shareOf(seconds, 1.85, 2.15)); }, 4);
        const Report report = nohReport({{}, {take}}, {0, 4});
        const QVariantList row = report[0].result().table.rows.at(2);
        COMPARE_NEAR(hzToCents(row[4].toDouble()), 5350, 10);
        QCOMPARE(row[8], "上");
        QCOMPARE(report[1].result().table.rows.at(0)[4], "あ");
        // Less each pitch's mean, the contour has no step left.
        for (const QVariantList& frame : report[3].result().exportedTable().rows)
            QVERIFY(!(std::abs(frame[1].toDouble() - frame[2].toDouble()) > 100));
    }

    void aScoreWhoseHigherPitchIsSungLowerIsOutOfOrder()
    {
        const auto falling = [](double seconds) { return 5000 - 300 * shareOf(seconds, 1.9, 2.2); };
        QVERIFY(lineOf(vowels("5,,0,"), falling).phraseAt(1)->scale.isInOrder());
        QVERIFY(!lineOf(vowels("0,,5,"), falling).phraseAt(1)->scale.isInOrder());
    }

    void aLateFloatAndASmallStepAreFoundUnderAWiderVibrato()
    {
        const auto truth = [](double seconds) {
            return driftAt(seconds) + 520 * bumpAt(seconds, 1.9, 2.5) + 130 * shareOf(seconds, 4.4, 4.8);
        };
        const MelodyLine line = lineOf(vowels("5,5 10 5,,,5 6,,"), truth);
        for (int step = 5; step < 135; ++step)
            COMPARE_NEAR(line.centsAt(step / 20.0), truth(step / 20.0),
                         line.kindAt(step / 20.0) == SegmentKind::Floating ? 60 : 25);
        QVERIFY(line.kindAt(1.5) == SegmentKind::Staying && line.kindAt(2.2) == SegmentKind::Floating &&
                line.kindAt(4.6) == SegmentKind::Transition);
        const DriftingScale& scale = line.phraseAt(1)->scale;
        COMPARE_NEAR(scale.centsAt(6, 0) - scale.centsAt(5, 0), 130, 15);
        COMPARE_NEAR(scale.centsAt(10, 0) - scale.centsAt(6, 0), 400, 1e-9);
    }

    void anOrnamentLeavesTheLineAloneAndIsMarked()
    {
        const MelodyLine line = lineOf(vowels("0,,,,,,,"), [](double seconds) {
            return driftAt(seconds) - 400 * bumpAt(seconds, 3.2, 3.7);
        });
        COMPARE_NEAR(line.centsAt(3.45), driftAt(3.45), 12);
        const std::vector<CandidateOrnament> found = candidateOrnaments(*line.phraseAt(1));
        QCOMPARE(found.size(), 1U);
        QVERIFY(found[0].span.contains(3.45) && found[0].peakCents < -300);
        const NoteVibrato vibrato = vibratoIn(line, {5, 6}).value();
        COMPARE_NEAR(vibrato.rateHz, 5.5, 0.1);
        COMPARE_NEAR(vibrato.extentCents, 360, 5);
        COMPARE_NEAR(vibrato.asymmetry, 0, 0.03);
    }

    void aSpikyVibratoIsAsymmetric()
    {
        const MelodyLine line = lineOf(vowels("0,,"), [](double seconds) {
            return 4900 - 36 * std::cos(4 * std::numbers::pi * 5.5 * seconds);
        });
        COMPARE_NEAR(vibratoIn(line, {1, 2}).value().asymmetry, 0.2, 0.02);
    }

    void aCorrectedExtentHoldsAndKotobaHasNoLine()
    {
        NohPhones phones = vowels("0,0 5,");
        const auto step = [](double seconds) { return 4900 + 500 * shareOf(seconds, 1.4, 1.6); };
        phones.change(1, [](NohPhone& phone) { phone.extents[1] = {1.1, 1.9}; });
        QCOMPARE(lineOf(phones, step).kindAt(1.15), SegmentKind::Transition);
        setMode(phones, {0, 3}, NohMode::Kotoba);
        QVERIFY(lineOf(phones, step).isEmpty());
    }

    void anyScoreGivesAFiniteLine()
    {
        for (unsigned seed = 0; seed < 150; ++seed) {
            test::Dice dice(seed);
            NohPhones phones = vowels(QString(dice.below(4), u','));
            for (int row = 0; row < phones.size(); ++row) {
                phones.change(row, [&](NohPhone& phone) {
                    phone.span->endSeconds -= dice.below(3) == 0 ? dice.between(0, 0.99) : 0;
                    for (int count = dice.below(3); count >= 0; --count)
                        phone.pitches.push_back({static_cast<double>(dice.below(5))});
                    phone.extents[dice.below(3)] =
                        dice.below(3) == 0
                            ? std::optional(TimeSpan::between(dice.between(0, 5), dice.between(0, 5)))
                            : std::nullopt;
                });
            }
            const MelodyLine line = lineOf(
                phones, [&](double seconds) { return 5000 + 300 * std::sin(seconds * (1 + seed % 7)); });
            for (const PhraseLine* phrase : line.phrasesIn({0, 9}))
                QVERIFY(std::ranges::all_of(phrase->cents,
                                            [](double cents) { return std::abs(cents - 5000) < 2500; }));
        }
    }

    void twoPerformersAreMatchedBySyllable()
    {
        const NohPhones first = timedByPerformer(test::chantOf("たか、さご").phones, 0);
        const NohPhones second = timedByPerformer(test::chantOf("ya takasago").phones, 1);
        const std::vector<SharedSyllable> shared = sharedSyllables(first, {4, 8}, second);
        QCOMPARE(shared.size(), 2U);
        COMPARE_NEAR(secondTimeAt(shared, first[6].span->startSeconds), second[8].span->startSeconds, 1e-9);
    }
};

FUSHI_TEST(MelodyLineTest)
#include "melody_line_test.moc"
