#include "core/transcription/pitch_plateaus.h"

#include "core/transcription/sung_line.h"

namespace fushi {
namespace {

constexpr float plateauGridCents = 20;
constexpr float fullCostCents = 150;
constexpr float plateauStepCost = 6; // frames wholly out of tune
constexpr int slopeReachFrames = 2;
constexpr float halfWeightCentsPerFrame = 15;

float steadinessAt(std::span<const float> cents, int frame)
{
    const int first = std::max(frame - slopeReachFrames, 0);
    const int last = std::min(frame + slopeReachFrames, static_cast<int>(cents.size()) - 1);
    // The way travelled, not the net change: the top of a grace is level but not steady.
    float travelCents = 0;
    for (int index = first; index < last; ++index)
        travelCents += std::abs(cents[index + 1] - cents[index]);
    const float slope = travelCents / static_cast<float>(std::max(last - first, 1)) / halfWeightCentsPerFrame;
    return 1 / (1 + slope * slope);
}

} // namespace

std::vector<Plateau> findPlateaus(std::span<const float> cents)
{
    const int frameCount = static_cast<int>(cents.size());
    const auto [lowest, highest] = std::ranges::minmax(cents);
    // The grid is absolute, so that a selection gives the notes that the whole take would.
    const float bottomCents = plateauGridCents * std::floor(lowest / plateauGridCents);
    const int pitchCount = static_cast<int>((highest - bottomCents) / plateauGridCents) + 2;
    const auto centsOf = [bottomCents](int pitch) {
        return bottomCents + plateauGridCents * static_cast<float>(pitch);
    };

    std::vector<float> costs(pitchCount); // above the best path's
    std::vector<int> starts(pitchCount);
    std::vector<Plateau> bestEndingAt(frameCount);
    float leastCost = 0;
    for (int frame = 0; frame < frameCount; ++frame) {
        const float weight = steadinessAt(cents, frame);
        const float sungCents = cents[frame];
        for (int pitch = 0; pitch < pitchCount; ++pitch) {
            const float stayingCost = costs[pitch] - leastCost;
            starts[pitch] = stayingCost > plateauStepCost ? frame : starts[pitch];
            costs[pitch] = std::min(stayingCost, float{plateauStepCost}) +
                           weight * std::min(std::abs(sungCents - centsOf(pitch)) / fullCostCents, 1.0F);
        }
        const int best = static_cast<int>(std::ranges::min_element(costs) - costs.begin());
        leastCost = costs[best];
        bestEndingAt[frame] = {{starts[best], frame + 1}, centsOf(best)};
    }

    std::vector<Plateau> plateaus;
    for (int end = frameCount; end > 0; end = plateaus.back().frames.first)
        plateaus.push_back(bestEndingAt[end - 1]);
    std::ranges::reverse(plateaus);
    return plateaus;
}

} // namespace fushi
