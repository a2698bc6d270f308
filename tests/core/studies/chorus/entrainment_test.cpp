#include "core/signal/noise.h"
#include "core/studies/chorus/maths/entrainment.h"
#include "core/studies/chorus/maths/phase_plane.h"
#include "tests/support/test_registry.h"

#include <numbers>

using namespace fushi;

class EntrainmentTest : public QObject {
    Q_OBJECT

    /// d(t) is AR(1) noise, whose frames count as one in (1 + ρ) / (1 − ρ).
    static ChorusFrames withDifference(double rho, int count, std::uint64_t seed)
    {
        ChorusFrames frames{0, std::vector<double>(count), std::vector<double>(count), {}, {}};
        for (int frame = 1; frame < count; ++frame)
            frames.guide[frame] = rho * frames.guide[frame - 1] + noiseAt(frame, seed);
        return frames;
    }

private Q_SLOTS:
    void dependentFramesCountForLess()
    {
        const DifferenceSample sample = differenceSample(std::array{withDifference(0.9, 50000, 1)});
        COMPARE_NEAR(sample.variance, 1 / 3.0 / (1 - 0.81), 0.1);
        COMPARE_NEAR(sample.count / sample.effectiveCount, 19, 3);
    }

    void thePapersTestsAreWelchsAndFishers()
    {
        const DifferenceTests tests = testDifferences({3, 5, 6}, {3, 3, 6}, FrameDependence::Ignored);
        COMPARE_NEAR(tests.t, 1, 1e-12);
        COMPARE_NEAR(tests.tDegrees, 4, 1e-12);
        COMPARE_NEAR(testDifferences({3, 0, 6}, {3, 0, 2}, FrameDependence::Ignored).fP, 0.5, 1e-12);
    }

    void onlyTheCorrectedTestsKeepTheirLevel()
    {
        std::array<int, 2> falseAlarms{};
        for (std::uint64_t round = 0; round < 100; ++round) {
            const DifferenceSample one = differenceSample(std::array{withDifference(0.95, 1500, 2 * round)});
            const DifferenceSample other =
                differenceSample(std::array{withDifference(0.95, 1500, 2 * round + 1)});
            for (const FrameDependence dependence : {FrameDependence::Ignored, FrameDependence::AllowedFor}) {
                const DifferenceTests tests = testDifferences(one, other, dependence);
                falseAlarms[static_cast<int>(dependence)] +=
                    (tests.tP < 0.05 ? 1 : 0) + (tests.fP < 0.05 ? 1 : 0);
            }
        }
        QVERIFY(falseAlarms[0] > 100);
        QVERIFY2(falseAlarms[1] <= 20, qPrintable(QString::number(falseAlarms[1])));
    }

    void anAttractorLiesAtTheCentreOfEachVibrato()
    {
        std::vector<double> cents(400);
        for (int frame = 0; frame < 400; ++frame)
            cents[frame] =
                (frame < 300 ? 6012 : 6290) + 50 * std::sin(2 * std::numbers::pi * 5.5 * frame / 100);
        const std::vector<Attractor> attractors = attractorsOf(phasePoints(cents));
        QCOMPARE(attractors.size(), 2);
        COMPARE_NEAR(attractors[0].cents, 6012, 3);
        COMPARE_NEAR(attractors[0].spreadCents, 50 / std::numbers::sqrt2, 2);
        COMPARE_NEAR(attractors[1].cents, 6290, 4);
        COMPARE_NEAR(attractors[1].share, 0.25, 0.03);
        QVERIFY(attractorsOf({}).empty());
    }
};

FUSHI_TEST(EntrainmentTest)
#include "entrainment_test.moc"
