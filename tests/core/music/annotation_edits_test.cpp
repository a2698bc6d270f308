#include "core/music/pitch_corrections.h"
#include "core/music/tier_edits.h"
#include "tests/support/dice.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class AnnotationEditsTest : public QObject {
    Q_OBJECT

    static PitchTrack steadyTrack(double stepSeconds, float hz)
    {
        return {stepSeconds, std::vector<PitchFrame>(std::lround(2 / stepSeconds), {hz, -20, 0.5F})};
    }

private Q_SLOTS:
    void removingABoundaryJoinsItsLabels()
    {
        Tier tier{"", Tier::Kind::Intervals, SharedList<Mark>({{0, "sa"}, {1, "ku"}, {2, ""}})};
        QCOMPARE(addMark(tier, 1.0001), 1);
        removeMark(tier, 1);
        QVERIFY(tier.marks.toVector() == (std::vector<Mark>{{0, "saku"}, {2, ""}}));
        QCOMPARE(tier.spanOf(1, 5), (TimeSpan{2, 5}));
    }

    void randomEditsKeepMarksInOrder()
    {
        test::Dice dice(6);
        for (const Tier::Kind kind : {Tier::Kind::Intervals, Tier::Kind::Points}) {
            Tier tier = newTier("", kind);
            for (int edit = 0; edit < 5000; ++edit) {
                const int roll = tier.marks.isEmpty() ? 0 : dice.below(3);
                if (roll == 0)
                    addMark(tier, dice.between(0, 0.02));
                else if (roll == 1)
                    removeMark(tier, dice.below(tier.marks.size()));
                else
                    moveMark(tier, dice.below(tier.marks.size()), dice.between(-0.01, 0.03), 0.02);
                for (int index = 1; index < tier.marks.size(); ++index)
                    QVERIFY(tier.marks[index - 1].seconds < tier.marks[index].seconds);
            }
        }
    }

    void correctionsActAsIfWrittenIntoTheTrack()
    {
        test::Dice dice(7);
        const PitchTrack analysed = steadyTrack(0.005, 220);
        std::vector<float> expected(analysed.frames.size(), 220);
        PitchCorrections corrections;
        for (int edit = 0; edit < 500; ++edit) {
            const double startSeconds = dice.between(-0.1, 2);
            const TimeSpan span{startSeconds, startSeconds + dice.between(0, 0.2)};
            const float hz = std::array<float, 4>{220, 0, 330, 440}[dice.below(4)];
            if (hz == 220)
                clearCorrections(corrections, span);
            else
                correctPitch(corrections, analysed, span, [hz](double /*seconds*/) { return hz; });
            const FrameRange range = analysed.framesWithin(span);
            std::fill(expected.begin() + range.first, expected.begin() + range.end, hz);
            const PitchTrack corrected = withCorrections(analysed, corrections);
            for (int frame = 0; frame < corrected.frameCount(); ++frame)
                QCOMPARE(corrected.frames[frame].f0Hz, expected[frame]);
        }
    }

    void aCorrectionOutlastsAnAnalysisAtAnotherStep()
    {
        PitchCorrections corrections;
        correctPitch(corrections, steadyTrack(0.005, 220), {0.5, 1},
                     [](double seconds) { return 400 * seconds; });
        const PitchTrack corrected = withCorrections(steadyTrack(0.001, 110), corrections);
        COMPARE_NEAR(corrected.f0HzAt(0.753), 301.2, 1e-3);
        QCOMPARE(corrected.f0HzAt(1.01), 110.0);
        QCOMPARE(corrected.frames[753].powerDb, -20.0F);
    }
};

FUSHI_TEST(AnnotationEditsTest)
#include "annotation_edits_test.moc"
