#include "core/signal/distributions.h"
#include "core/studies/listening/maths/listener_units.h"
#include "tests/support/test_registry.h"

#include <random>

using namespace fushi;

class ListenerUnitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oneTrialEachIsNearlyTheExactInterval()
    {
        // The variance over n − 1 makes 20 trials count as 19.
        ListenerTallies tallies(20, {0, 1});
        std::fill_n(tallies.begin(), 15, ListenerTally{1, 1});
        const ListenerEstimate found = shareOverListeners(tallies, 0.5, Sides::Both);
        COMPARE_NEAR(found.interval.least, binomialInterval(0.75 * 19, 19).least, 1e-9);

        const ListenerEstimate unanimous = shareOverListeners(ListenerTallies(6, {1, 1}), 0.5, Sides::Above);
        COMPARE_NEAR(unanimous.p, 1 / 64.0, 1e-9);
        COMPARE_NEAR(unanimous.interval.least, std::pow(0.025, 1 / 6.0), 1e-9);
    }

    void theTestAgreesWithTheInterval()
    {
        const ListenerTallies tallies{{9, 10}, {4, 10}, {7, 8}, {12, 12}, {6, 10}};
        const Limits interval = shareOverListeners(tallies, 0.5, Sides::Both).interval;
        COMPARE_NEAR(shareOverListeners(tallies, interval.least, Sides::Both).p, 0.05, 1e-6);
        COMPARE_NEAR(shareOverListeners(tallies, interval.most, Sides::Both).p, 0.05, 1e-6);
    }

    void listenersWithTastesOfTheirOwnMakeNoFinding()
    {
        // Half of all people choose A nine times in ten, and the others B. Ten of them hear 20 trials each.
        std::mt19937 engine(1);
        int pooledFindings = 0;
        int findings = 0;
        for (int study = 0; study < 1000; ++study) {
            ListenerTallies tallies(10);
            int total = 0;
            for (ListenerTally& tally : tallies) {
                const unsigned tenths = engine() % 2 == 0 ? 9 : 1;
                while (tally.count < 20)
                    tally.add(engine() % 10 < tenths ? 1 : 0);
                total += static_cast<int>(tally.sum);
            }
            pooledFindings += binomialP(total, 200, 0.5) < 0.05 ? 1 : 0;
            findings += shareOverListeners(tallies, 0.5, Sides::Both).p < 0.05 ? 1 : 0;
        }
        qInfo("False findings in 1,000 studies: %d pooled, %d over listeners", pooledFindings, findings);
        QVERIFY(pooledFindings > 400);
        QVERIFY(findings <= 50);
    }

    void aMeanIsStudentsOverTheListenersMeans()
    {
        const ListenerEstimate found = meanOverListeners({{6, 2}, {8, 2}, {10, 2}}, 3);
        COMPARE_NEAR(found.interval.most, 4 + 4.302653 / std::sqrt(3), 1e-5);
        COMPARE_NEAR(found.p, 1 - std::sqrt(3 / 5.0), 1e-9); // with 2 degrees, p = 1 − t / √(2 + t²)
    }

    void groupsAreComparedAsWelchDoes()
    {
        // Equal sizes and variances give t = 3 / √2 with 2 degrees, however many trials a listener had.
        const ListenerEstimate found = differenceOfGroups({{4, 1}, {60, 10}}, {{1, 1}, {6, 2}});
        COMPARE_NEAR(found.value, 3, 1e-12);
        COMPARE_NEAR(found.p, 1 - std::sqrt(4.5 / 6.5), 1e-9);
    }

    void tooFewOrIdenticalListenersGiveNoTest()
    {
        QVERIFY(std::isnan(shareOverListeners({{9, 10}}, 0.5, Sides::Both).p));
        QVERIFY(std::isnan(meanOverListeners({{13, 3}, {13, 3}, {13, 3}}, 3).p));
        QVERIFY(std::isnan(differenceOfGroups({{1, 1}}, {{1, 1}, {2, 1}}).p));
    }
};

FUSHI_TEST(ListenerUnitsTest)
#include "listener_units_test.moc"
