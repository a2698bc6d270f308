#include "core/transcription/pitch_plateaus.h"

#include "core/transcription/sung_line.h"

#include <Eigen/Core>

namespace fushi {
namespace {

// docs/transcription.md says how the constants were chosen.
constexpr float plateauGridCents = 20;
constexpr float fullCostCents = 180;
constexpr int shortestPlateauFrames = SungLine::framesIn(0.06);
constexpr int briefPlateauFrames = SungLine::framesIn(0.25);
constexpr float briefPlateauCost = 3.5F;

/// Falls from `briefPlateauCost` for the shortest plateau to nothing for one that is no longer brief.
float brevityCost(int frameCount)
{
    const float lack = static_cast<float>(briefPlateauFrames - frameCount) /
                       static_cast<float>(briefPlateauFrames - shortestPlateauFrames);
    return briefPlateauCost * lack * lack;
}

/// The cheapest way to explain all the frames before one.
struct Staircase {
    double cost = 0;
    int lastStart = -1; ///< of its last plateau; negative if it has none
};

/// The grid is absolute, so that a selection gives the notes that the whole take would.
Eigen::ArrayXf pitchGridOver(std::span<const float> cents)
{
    const auto [lowest, highest] = std::ranges::minmax(cents);
    const float bottom = std::floor(lowest / plateauGridCents);
    const float top = std::floor(highest / plateauGridCents) + 1;
    return plateauGridCents * Eigen::ArrayXf::LinSpaced(static_cast<int>(top - bottom) + 1, bottom, top);
}

auto tuningCosts(const Eigen::ArrayXf& grid, float cents)
{
    return ((grid - cents).abs() * (1 / fullCostCents)).min(1.0F);
}

/// Brief plateaus are tried at each length. The others all cost alike, so for each pitch only the best one is
/// carried on, as in Viterbi's algorithm. That keeps the time linear however long a note is.
std::vector<Staircase> bestStaircases(const NoteEvidence& evidence, const Eigen::ArrayXf& grid,
                                      float plateauCost)
{
    const int frameCount = static_cast<int>(evidence.cents.size());
    std::vector<Staircase> best(frameCount + 1);
    const auto entryCost = [&](int start) {
        return best[start].cost + plateauCost - evidence.startGains[start];
    };
    // A ring, with a column for each recent start.
    Eigen::ArrayXXf briefCosts = Eigen::ArrayXXf::Zero(grid.size(), briefPlateauFrames);
    std::vector<Staircase> longOnes(grid.size(), {.cost = INFINITY});
    Eigen::ArrayXf costs;
    double restCost = 0;
    for (int frame = 0; frame < frameCount; ++frame) {
        costs = evidence.weights[frame] * tuningCosts(grid, evidence.cents[frame]);
        briefCosts.col(frame % briefPlateauFrames) = 0;
        briefCosts.colwise() += costs;
        restCost += evidence.restCosts[frame];
        Staircase cheapest{restCost};
        const int end = frame + 1;
        for (int length = shortestPlateauFrames; length < std::min(briefPlateauFrames, end + 1); ++length) {
            const int start = end - length;
            const double cost = entryCost(start) + brevityCost(length) +
                                briefCosts.col(start % briefPlateauFrames).minCoeff();
            if (cost < cheapest.cost)
                cheapest = {cost, start};
        }
        if (const int start = end - briefPlateauFrames; start >= 0) {
            const double entry = entryCost(start);
            const auto grownCosts = briefCosts.col(start % briefPlateauFrames);
            for (int pitch = 0; pitch < grid.size(); ++pitch) {
                Staircase& held = longOnes[pitch];
                held.cost += costs[pitch];
                if (entry + grownCosts[pitch] < held.cost)
                    held = {entry + grownCosts[pitch], start};
                if (held.cost < cheapest.cost)
                    cheapest = held;
            }
        }
        best[end] = cheapest;
    }
    return best;
}

Plateau plateauOver(FrameRange frames, const NoteEvidence& evidence, const Eigen::ArrayXf& grid)
{
    // The least weight settles the pitch of a plateau whose frames say nothing.
    constexpr float leastWeight = 1e-3F;
    Eigen::ArrayXf heldFrames = Eigen::ArrayXf::Zero(grid.size());
    for (int frame = frames.first; frame < frames.end; ++frame)
        heldFrames +=
            std::max(evidence.weights[frame], leastWeight) * (1 - tuningCosts(grid, evidence.cents[frame]));
    Eigen::Index pitch = 0;
    const float most = heldFrames.maxCoeff(&pitch);
    return {frames, grid[pitch], most};
}

} // namespace

std::vector<Plateau> findPlateaus(const NoteEvidence& evidence, float plateauCost)
{
    const Eigen::ArrayXf grid = pitchGridOver(evidence.cents);
    const std::vector<Staircase> best = bestStaircases(evidence, grid, plateauCost);
    std::vector<Plateau> plateaus;
    for (int end = static_cast<int>(evidence.cents.size()); best[end].lastStart >= 0;
         end = best[end].lastStart)
        plateaus.push_back(plateauOver({best[end].lastStart, end}, evidence, grid));
    std::ranges::reverse(plateaus);
    return plateaus;
}

} // namespace fushi
