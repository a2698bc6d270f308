#include "core/music/stretches.h"
#include "tests/support/dice.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class StretchesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void settingSpansActsLikePaintingCells()
    {
        test::Dice dice(3);
        Stretches<int> stretches;
        std::array<std::optional<int>, 30> cells;
        for (int round = 0; round < 500; ++round) {
            const int first = dice.below(30);
            const int end = first + 1 + dice.below(30 - first);
            const std::optional<int> value = dice.below(3) == 0 ? std::nullopt : std::optional(dice.below(3));
            setStretch(stretches, {1.0 * first, 1.0 * end}, value);
            std::fill(cells.begin() + first, cells.begin() + end, value);
            std::size_t runCount = 0;
            for (int cell = 0; cell < 30; ++cell) {
                const Stretch<int>* found = stretchAt(stretches, cell);
                QVERIFY((found != nullptr ? std::optional(found->value) : std::nullopt) == cells[cell]);
                runCount += cells[cell] && (cell == 0 || cells[cell] != cells[cell - 1]) ? 1 : 0;
            }
            QCOMPARE(stretches.size(), runCount);
        }
    }
};

FUSHI_TEST(StretchesTest)
#include "stretches_test.moc"
