#include "core/agreement/label_agreement.h"
#include "core/agreement/matching.h"
#include "core/agreement/note_agreement.h"
#include "core/agreement/pitch_agreement.h"
#include "core/music/cents.h"
#include "tests/support/dice.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

#include <QTest>

using namespace fushi;

class AgreementTest : public QObject {
    Q_OBJECT

    using Kind = Disagreement::Kind;

    static std::vector<Kind> kindsOf(const std::vector<Disagreement>& found)
    {
        std::vector<Kind> kinds;
        std::ranges::transform(found, std::back_inserter(kinds), &Disagreement::kind);
        return kinds;
    }

    /// By trying every pairing of the references from `next` on.
    static int mostPairs(const std::vector<std::vector<int>>& allowed, std::size_t next = 0,
                         unsigned taken = 0)
    {
        if (next == allowed.size())
            return 0;
        int most = mostPairs(allowed, next + 1, taken);
        for (const int other : allowed[next]) {
            if ((taken >> other & 1U) == 0)
                most = std::max(most, 1 + mostPairs(allowed, next + 1, taken | 1U << other));
        }
        return most;
    }

    static PitchCurve curveOf(double stepSeconds, const std::vector<double>& hz)
    {
        std::vector<PitchPoint> points;
        for (int frame = 0; frame < std::ssize(hz); ++frame) {
            if (!std::isnan(hz[frame]))
                points.push_back({frame * stepSeconds, hz[frame]});
        }
        return PitchCurve(points);
    }

    static Tier tierOf(std::vector<Mark> marks) { return {.marks = SharedList(std::move(marks))}; }

private Q_SLOTS:
    void theMatchingIsAsLargeAsAnyCanBe()
    {
        test::Dice dice(3);
        for (int round = 0; round < 500; ++round) {
            std::array<std::vector<double>, 2> onsets;
            for (std::vector<double>& list : onsets) {
                list.resize(dice.below(8));
                std::ranges::generate(list, [&] { return dice.between(0, 0.25); });
                std::ranges::sort(list);
            }
            const auto mayPair = [round](int one, int two) { return (7 * one + 3 * two + round) % 4 != 0; };
            std::vector<std::vector<int>> allowed(onsets[0].size());
            for (int one = 0; one < std::ssize(onsets[0]); ++one) {
                for (int two = 0; two < std::ssize(onsets[1]); ++two) {
                    if (mayPair(one, two) && isWithinWindow(onsets[0][one] - onsets[1][two], 0.05))
                        allowed[one].push_back(two);
                }
            }
            const std::vector<int> partners = matchOnsets(onsets[0], onsets[1], 0.05, mayPair);
            QCOMPARE(matchCount(partners), mostPairs(allowed));
            for (std::size_t one = 0; one < partners.size(); ++one)
                QVERIFY(partners[one] == unmatched || (std::ranges::count(allowed[one], partners[one]) == 1 &&
                                                       std::ranges::count(partners, partners[one]) == 1));
        }
    }

    void notesAreCountedAndEachFaultIsToldOnce()
    {
        const std::vector<Note> reference{{1, 2, 6000}, {2, 3, 6000}, {3, 4, 6000},
                                          {4, 5, 6000}, {5, 6, 6000}, {6, 7, 6000}};
        const std::vector<Note> other{{1.05, 2.2, 6050}, {2, 2.7, 6000},   {3, 4, 6051},
                                      {4, 5, 7200},      {5.051, 6, 6000}, {8, 9, 6000}};
        const NoteAgreement found = agreementOfNotes(reference, other, 0.05);
        QCOMPARE(found.matches, 2);
        QCOMPARE(found.onsetMatches, 4);
        QCOMPARE(found.offsetMatches, 1);
        QCOMPARE(kindsOf(found.disagreements), std::vector({Kind::Offset, Kind::Pitch, Kind::Octave,
                                                            Kind::Onset, Kind::Missing, Kind::Extra}));
        COMPARE_NEAR(found.disagreements[3].onsetSeconds, 0.051, 1e-9);
        QCOMPARE(fMeasureOf(2, 6, 2), 0.5);
        QCOMPARE(fMeasureOf(0, 0, 0), 0);
    }

    void pitchIsCountedOnTheReferencesFrames()
    {
        const double sharp = 200 * centsToRatio(51);
        const PitchAgreement found = agreementOfPitch(curveOf(0.01, {0, 0, 200, 200, 200, 200, 200, 200}),
                                                      curveOf(0.01, {0, 200, 0, 200, 400, sharp, sharp}));
        QCOMPARE(std::tuple(found.voicedCount, found.unvoicedCount, found.rightPitches, found.rightChromas,
                            found.falseAlarms),
                 std::tuple(6, 2, 1, 2, 1));
        QCOMPARE(kindsOf(found.disagreements),
                 std::vector({Kind::Extra, Kind::Missing, Kind::Octave, Kind::Pitch, Kind::Missing}));
        QCOMPARE(found.disagreements[3].span, TimeSpan({0.05, 0.06}));
    }

    void theOtherPitchIsInterpolatedInCents()
    {
        const PitchAgreement found =
            agreementOfPitch(curveOf(0.01, {100, 200, 400, 400, 0}), curveOf(0.02, {100, 400, 0}));
        QCOMPARE(found.rightPitches, 4);
        COMPARE_NEAR(std::ranges::max(found.errorsCents), 0, 1e-9);
    }

    void aGapIsUnvoicedOnlyWhereUnvoicedFramesAreLeftOut()
    {
        const PitchCurve throughout = curveOf(0.01, std::vector<double>(10, 200));
        const PitchCurve asTonyWrites = curveOf(0.01, {200, 200, 200, NAN, NAN, NAN, 200, 200, 200, 200});
        QCOMPARE(agreementOfPitch(asTonyWrites, throughout).falseAlarms, 3);
        QCOMPARE(agreementOfPitch(throughout, asTonyWrites).rightPitches, 7);
        const PitchAgreement disputed =
            agreementOfPitch(curveOf(0.01, {0, 200, 200, NAN, NAN, NAN, 200, 200, 200, 200}), throughout);
        QCOMPARE(std::pair(disputed.unvoicedCount, disputed.voicedCount), std::pair(1, 6));
    }

    void labelsArePairedByTextAndThenByTime()
    {
        const LabelAgreement found =
            agreementOfLabels(tierOf({{0, "sil"}, {1, "a"}, {2, "a"}, {3, "k"}, {4, "o"}, {5, ""}}),
                              tierOf({{2.02, "a "}, {3.1, "k"}, {3.5, "pau"}, {4, "u"}, {5, ""}}), 0.05);
        QCOMPARE(std::tuple(found.referenceCount, found.otherCount, found.withinWindow, found.onsetMatches),
                 std::tuple(4, 3, 1, 2));
        QCOMPARE(found.errorsSeconds.size(), 2);
        COMPARE_NEAR(found.errorsSeconds[0] + found.errorsSeconds[1], 0.12, 1e-9);
        QCOMPARE(kindsOf(found.disagreements), std::vector({Kind::Missing, Kind::Onset, Kind::Text}));
    }

    void asManyLabelsArePairedAsTheLongestCommonSubsequenceHas()
    {
        test::Dice dice(8);
        for (int round = 0; round < 200; ++round) {
            std::array<std::vector<Mark>, 2> marks;
            for (std::vector<Mark>& list : marks) {
                for (int count = dice.below(15); count > 0; --count)
                    list.push_back({static_cast<double>(list.size()) + dice.between(0, 0.9),
                                    std::string(1, "aik"[dice.below(3)])});
            }
            std::vector<std::size_t> longest(marks[1].size() + 1);
            for (const Mark& one : marks[0]) {
                const std::vector<std::size_t> above = longest;
                for (std::size_t two = 0; two < marks[1].size(); ++two)
                    longest[two + 1] = one.text == marks[1][two].text
                                           ? above[two] + 1
                                           : std::max(above[two + 1], longest[two]);
            }
            QCOMPARE(agreementOfLabels(tierOf(marks[0]), tierOf(marks[1]), 0.05).errorsSeconds.size(),
                     longest.back());
        }
    }
};

FUSHI_TEST(AgreementTest)
#include "agreement_test.moc"
