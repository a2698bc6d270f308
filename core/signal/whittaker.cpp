#include "core/signal/whittaker.h"

#include <cmath>
#include <numbers>

namespace fushi {

std::vector<double> whittakerSmoothed(std::span<const double> values, std::span<const double> weights)
{
    // W + DᵀD has five diagonals and is factored as L·diag·Lᵀ. Two rows of padding spare the edge cases.
    struct Row {
        double pivot = 1;
        double below = 0;    // L[i + 1][i]
        double twoBelow = 0; // L[i + 2][i]
        double solution = 0;
    };
    const int count = static_cast<int>(values.size());
    const auto isInner = [count](int index) { return index >= 1 && index < count - 1 ? 1.0 : 0.0; };
    std::vector<Row> rows(values.size() + 2);
    for (int index = 0; index < count; ++index) {
        const Row& twoAbove = rows[index];
        const Row& above = rows[index + 1];
        Row& row = rows[index + 2];
        row.pivot = weights[index] + isInner(index - 1) + 4 * isInner(index) + isInner(index + 1) -
                    above.below * above.below * above.pivot -
                    twoAbove.twoBelow * twoAbove.twoBelow * twoAbove.pivot;
        row.below =
            (-2 * (isInner(index) + isInner(index + 1)) - above.below * above.twoBelow * above.pivot) /
            row.pivot;
        row.twoBelow = isInner(index + 1) / row.pivot;
        row.solution = weights[index] * values[index] - above.below * above.solution -
                       twoAbove.twoBelow * twoAbove.solution;
    }

    std::vector<double> smoothed(values.size() + 2);
    for (int index = count - 1; index >= 0; --index) {
        const Row& row = rows[index + 2];
        smoothed[index] =
            row.solution / row.pivot - row.below * smoothed[index + 1] - row.twoBelow * smoothed[index + 2];
    }
    smoothed.resize(values.size());
    return smoothed;
}

double whittakerWeightFor(double cyclesPerSample)
{
    return std::pow(2 * std::sin(std::numbers::pi * cyclesPerSample), 4);
}

} // namespace fushi
