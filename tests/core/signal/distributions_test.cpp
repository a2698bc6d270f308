#include "core/signal/correlation.h"
#include "core/signal/distributions.h"
#include "tests/support/test_registry.h"

#include <numbers>

using namespace fushi;

class DistributionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pValuesMatchTheirClosedForms()
    {
        COMPARE_NEAR(normalP(normalCriticalValue), 0.05, 1e-12);
        COMPARE_NEAR(studentP(1, 1), 0.5, 1e-12); // Cauchy
        COMPARE_NEAR(studentCriticalValue(1), std::tan(0.475 * std::numbers::pi), 1e-9);
        COMPARE_NEAR(varianceRatioP(3, 2, 2), 2 / (1 + 3.0), 1e-12);
        COMPARE_NEAR(binomialTailP(9, 10, 0.5), 11 / 1024.0, 1e-12);
        COMPARE_NEAR(binomialP(1, 10, 0.5), 22 / 1024.0, 1e-12);
        COMPARE_NEAR(binomialP(3, 3, 1 / 3.0), 1 / 27.0, 1e-12);
        COMPARE_NEAR(binomialInterval(10, 10).least, std::pow(0.025, 0.1), 1e-9);
        QCOMPARE(binomialInterval(10, 10).most, 1);
        QVERIFY(std::isnan(studentP(NAN, 3)) && std::isnan(studentCriticalValue(0)) &&
                std::isnan(varianceRatioP(NAN, 2, 2)));
    }

    void correlationPeaksAtTheDelay()
    {
        const std::vector<float> products =
            crossCorrelation(std::vector<float>{0, 0, 0, 1, 2}, std::vector<float>{1, 2});
        const std::vector<float> expected{0, 0, 0, 2, 5, 2};
        QCOMPARE(products.size(), expected.size());
        for (std::size_t index = 0; index < expected.size(); ++index)
            COMPARE_NEAR(products[index], expected[index], 1e-5);
    }
};

FUSHI_TEST(DistributionsTest)
#include "distributions_test.moc"
