#include "core/agreement/matching.h"

#include "core/agreement/disagreement.h"

#include <algorithm>
#include <utility>

namespace fushi {
namespace {

/// For each reference, the others that it may pair with, the nearest first.
std::vector<std::vector<int>> candidatesOf(std::span<const double> reference, std::span<const double> others,
                                           double windowSeconds, const std::function<bool(int, int)>& mayPair)
{
    constexpr double roundingSeconds = 1e-4;
    std::vector<std::vector<int>> candidates(reference.size());
    for (int one = 0; one < std::ssize(reference); ++one) {
        const auto apart = [&](int other) { return std::abs(others[other] - reference[one]); };
        for (auto other = static_cast<int>(
                 std::ranges::lower_bound(others, reference[one] - windowSeconds - roundingSeconds) -
                 others.begin());
             other < std::ssize(others) && others[other] < reference[one] + windowSeconds + roundingSeconds;
             ++other) {
            if (isWithinWindow(apart(other), windowSeconds) && (!mayPair || mayPair(one, other)))
                candidates[one].push_back(other);
        }
        std::ranges::stable_sort(candidates[one], {}, apart);
    }
    return candidates;
}

} // namespace

std::vector<int> matchOnsets(std::span<const double> reference, std::span<const double> others,
                             double windowSeconds, const std::function<bool(int, int)>& mayPair)
{
    const std::vector<std::vector<int>> candidates = candidatesOf(reference, others, windowSeconds, mayPair);
    std::vector<int> partners(reference.size(), unmatched);
    std::vector<int> owners(others.size(), unmatched);
    // Each reference in turn searches breadth first for a chain of exchanges that ends at a free partner. A
    // matching with no such chain is as large as can be (Berge). What a failed search has visited can lead to
    // no free partner later either, so those marks stay, which keeps a crowded file quick.
    std::vector<int> reachedFrom(others.size(), unmatched);
    for (int start = 0; start < std::ssize(reference); ++start) {
        std::vector<int> queue{start};
        std::vector<int> visited;
        int free = unmatched;
        for (std::size_t next = 0; next < queue.size() && free == unmatched; ++next) {
            for (const int other : candidates[queue[next]]) {
                if (reachedFrom[other] != unmatched)
                    continue;
                reachedFrom[other] = queue[next];
                visited.push_back(other);
                if (owners[other] == unmatched) {
                    free = other;
                    break;
                }
                queue.push_back(owners[other]);
            }
        }
        if (free == unmatched)
            continue;
        while (free != unmatched) {
            owners[free] = reachedFrom[free];
            free = std::exchange(partners[owners[free]], free);
        }
        for (const int other : visited)
            reachedFrom[other] = unmatched;
    }
    return partners;
}

int matchCount(std::span<const int> partners)
{
    return static_cast<int>(std::ssize(partners) - std::ranges::count(partners, unmatched));
}

} // namespace fushi
