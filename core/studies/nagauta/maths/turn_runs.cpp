#include "core/studies/nagauta/maths/turn_runs.h"

#include <algorithm>
#include <array>
#include <utility>

namespace fushi {
namespace {

std::optional<TurnRun> runOf(const Score& score, const std::vector<GraceIndex>& graces)
{
    std::array<std::vector<double>, 2> peaksSeconds;
    std::array<double, 2> sumsCents{};
    for (const GraceIndex index : graces) {
        const Grace& grace = score[index.note].graces[index.grace];
        const int direction = grace.magnitudeCents < 0 ? 1 : 0;
        peaksSeconds[direction].push_back(graceSpan(score[index.note], grace).endSeconds);
        sumsCents[direction] += gracePeakCents(grace);
    }
    const int direction = peaksSeconds[1].size() > peaksSeconds[0].size() ? 1 : 0;
    const std::vector<double>& seconds = peaksSeconds[direction];
    const auto count = static_cast<int>(seconds.size());
    if (count < 2 || seconds.back() == seconds.front())
        return std::nullopt;
    return TurnRun{graces, count, (count - 1) / (seconds.back() - seconds.front()),
                   sumsCents[direction] / count};
}

} // namespace

std::vector<TurnRun> turnRunsOf(const Score& score)
{
    constexpr double longestPauseSeconds = 0.3; // ours: slower than 3.3 a second, turns are heard one by one
    std::vector<std::vector<GraceIndex>> groups;
    double lastSeconds = -HUGE_VAL;
    for (const GraceIndex index : gracesInOrder(score)) {
        const Grace& grace = score[index.note].graces[index.grace];
        if (grace.kind != GraceKind::Kobushi || !isSureOrnament(grace))
            continue;
        const double seconds = graceSpan(score[index.note], grace).endSeconds;
        if (seconds - std::exchange(lastSeconds, seconds) > longestPauseSeconds)
            groups.emplace_back();
        groups.back().push_back(index);
    }
    std::vector<TurnRun> runs;
    for (const std::vector<GraceIndex>& group : groups) {
        if (std::optional<TurnRun> run = runOf(score, group))
            runs.push_back(std::move(*run));
    }
    return runs;
}

} // namespace fushi
