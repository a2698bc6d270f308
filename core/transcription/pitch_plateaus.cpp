#include "core/transcription/pitch_plateaus.h"

#include <cmath>

namespace fushi {
namespace {

constexpr float plateauGridCents = 20;
constexpr float fullCostCents = 170;
constexpr float plateauStepCost = 3; // frames wholly out of tune

float tuningCost(float offCents)
{
    return std::min(std::abs(offCents) / fullCostCents, 1.0F);
}

} // namespace

std::vector<Plateau> findPlateaus(std::span<const float> cents, std::span<const float> weights,
                                  FrameRange range)
{
    const auto [lowest, highest] = std::ranges::minmax(cents.subspan(range.first, range.count()));
    // The grid is absolute, so that a selection gives the notes that the whole take would.
    const float bottomCents = plateauGridCents * std::floor(lowest / plateauGridCents);
    const int pitchCount = static_cast<int>((highest - bottomCents) / plateauGridCents) + 2;
    const auto centsOf = [bottomCents](int pitch) {
        return bottomCents + plateauGridCents * static_cast<float>(pitch);
    };

    std::vector<float> costs(pitchCount); // above the best path's
    std::vector<int> starts(pitchCount, range.first);
    std::vector<Plateau> bestEndingAt;
    float leastCost = 0;
    for (int frame = range.first; frame < range.end; ++frame) {
        const float weight = weights[frame];
        const float sungCents = cents[frame];
        for (int pitch = 0; pitch < pitchCount; ++pitch) {
            const float stayingCost = costs[pitch] - leastCost;
            starts[pitch] = stayingCost > plateauStepCost ? frame : starts[pitch];
            costs[pitch] =
                std::min(stayingCost, plateauStepCost) + weight * tuningCost(sungCents - centsOf(pitch));
        }
        const int best = static_cast<int>(std::ranges::min_element(costs) - costs.begin());
        leastCost = costs[best];
        bestEndingAt.push_back({{starts[best], frame + 1}, centsOf(best)});
    }

    std::vector<Plateau> plateaus;
    for (int end = range.end; end > range.first; end = plateaus.back().frames.first) {
        Plateau& plateau = plateaus.emplace_back(bestEndingAt[end - 1 - range.first]);
        for (int frame = plateau.frames.first; frame < end; ++frame)
            plateau.heldFrames += weights[frame] * (1 - tuningCost(cents[frame] - plateau.cents));
    }
    std::ranges::reverse(plateaus);
    return plateaus;
}

} // namespace fushi
