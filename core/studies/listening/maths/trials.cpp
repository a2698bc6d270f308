#include "core/studies/listening/maths/trials.h"

#include <random>
#include <utility>

namespace fushi {
namespace {

/// A row of Williams's square, in which each stimulus takes each place, and follows each other, equally
/// often.
std::vector<int> balancedOrder(int count, int row)
{
    const bool isReversed = count % 2 == 1 && row / count % 2 == 1;
    std::vector<int> order(count);
    for (int place = 0; place < count; ++place)
        order[isReversed ? count - 1 - place : place] =
            (row + (place % 2 == 1 ? (place + 1) / 2 : count - place / 2)) % count;
    return order;
}

void addPairs(std::vector<Trial>& trials, int item, int count, int turn)
{
    for (int one = 0; one < count; ++one) {
        for (int other = one + 1; other < count; ++other)
            trials.push_back(
                {item, (turn + one + other) % 2 == 1 ? std::vector{one, other} : std::vector{other, one}});
    }
}

} // namespace

std::int64_t trialCount(const TrialPlan& plan)
{
    std::int64_t count = 0;
    for (const std::int64_t size : plan.itemSizes)
        count += plan.design == Design::Choice ? 1 : size * (size - 1) / 2;
    return count * plan.repeats;
}

std::vector<Trial> planTrials(const TrialPlan& plan, int listener, std::uint32_t seed)
{
    std::vector<Trial> trials;
    for (int item = 0; item < std::ssize(plan.itemSizes); ++item) {
        for (int repeat = 0; repeat < plan.repeats; ++repeat) {
            const int turn = listener * plan.repeats + repeat + item;
            if (plan.design == Design::Choice)
                trials.push_back({item, balancedOrder(plan.itemSizes[item], turn)});
            else
                addPairs(trials, item, plan.itemSizes[item], turn);
        }
    }
    // The standard fixes the engine's numbers, but not what std::shuffle makes of them.
    std::mt19937 engine(seed);
    for (std::size_t count = trials.size(); count > 0; --count) {
        std::swap(trials[count - 1], trials[engine() % count]);
        if (std::vector<int>& stimuli = trials[count - 1].stimuli; plan.design == Design::Abx)
            stimuli.push_back(int{stimuli[engine() % 2]});
    }
    return trials;
}

} // namespace fushi
