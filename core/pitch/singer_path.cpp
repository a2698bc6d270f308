#include "core/pitch/singer_path.h"

#include "core/music/cents.h"

#include <algorithm>

namespace fushi {
namespace {

constexpr float costPerPitchStep = 0.25F;
constexpr float singerLeapCost = 12;
constexpr double strayCents = 100; // beyond the floor and the ceiling
/// One chance in a hundred within the range is enough, since whoever narrows it knows where the voice is.
constexpr float inRangeAllowance = 4.6F;

int nearestPitchTo(double cents)
{
    const double pitch = (cents - SingerHop::centsAt(0)) / SingerHop::stepCents;
    return std::clamp(static_cast<int>(std::lround(pitch)), 0, SingerHop::pitchCount - 1);
}

std::vector<int> likeliestPitches(std::span<const SingerHop> hops, int lowest, int highest)
{
    using Origins = std::array<std::uint8_t, SingerHop::pitchCount>;
    std::vector<Origins> origins(hops.size());
    std::array<float, SingerHop::pitchCount> scores{};
    int best = lowest;
    for (std::size_t hop = 0; hop < hops.size(); ++hop) {
        Origins& from = origins[hop];
        const float bestScore = scores[best];
        for (int pitch = lowest; pitch <= highest; ++pitch) {
            const bool leaps = scores[pitch] < bestScore - singerLeapCost;
            from[pitch] = static_cast<std::uint8_t>(leaps ? best : pitch);
            scores[pitch] = std::max(scores[pitch] - bestScore, -singerLeapCost);
        }
        // With a cost in proportion to distance, one sweep each way finds every pitch's best origin.
        const auto offer = [&](int pitch, int neighbour) {
            if (scores[neighbour] - costPerPitchStep > scores[pitch]) {
                scores[pitch] = scores[neighbour] - costPerPitchStep;
                from[pitch] = from[neighbour];
            }
        };
        for (int pitch = lowest + 1; pitch <= highest; ++pitch)
            offer(pitch, pitch - 1);
        for (int pitch = highest - 1; pitch >= lowest; --pitch)
            offer(pitch, pitch + 1);
        const float voicedShare = 1 / (1 + std::exp(-hops[hop].voicedOdds));
        for (int pitch = lowest; pitch <= highest; ++pitch)
            scores[pitch] += std::max(voicedShare, 0.05F) * hops[hop].pitchLogShares[pitch];
        best = static_cast<int>(std::max_element(&scores[lowest], &scores[highest] + 1) - scores.data());
    }
    std::vector<int> pitches(hops.size());
    for (std::size_t hop = hops.size(); hop-- > 0; best = origins[hop][best])
        pitches[hop] = best;
    return pitches;
}

float shareWithin(const SingerHop& hop, int first, int last)
{
    constexpr float negligible = -16;
    float sum = 0;
    for (int pitch = std::max(first, 0); pitch <= std::min(last, SingerHop::pitchCount - 1); ++pitch)
        sum += hop.pitchLogShares[pitch] > negligible ? std::exp(hop.pitchLogShares[pitch]) : 0;
    return sum;
}

/// The centre of the network's belief around the pitch.
double centreNear(const SingerHop& hop, int pitch)
{
    constexpr int reach = 2;
    double sum = 1e-9;
    double moment = 0;
    for (int other = std::max(pitch - reach, 0); other <= std::min(pitch + reach, SingerHop::pitchCount - 1);
         ++other) {
        const double share = std::exp(hop.pitchLogShares[other]);
        sum += share;
        moment += share * (other - pitch);
    }
    return pitch + moment / sum;
}

} // namespace

std::vector<PathStep> chooseSingerPath(std::span<const SingerHop> hops, const PitchSettings& settings)
{
    const int lowest = nearestPitchTo(hzToCents(settings.floorHz) - strayCents);
    const int highest = nearestPitchTo(hzToCents(settings.ceilingHz) + strayCents / 2);
    const std::vector<int> pitches = likeliestPitches(hops, lowest, highest);
    std::vector<PathStep> path(hops.size());
    for (std::size_t index = 0; index < hops.size(); ++index) {
        const SingerHop& hop = hops[index];
        const int pitch = pitches[index];
        // The skirt of a peak just outside the range is no second choice within it.
        constexpr int skirt = 3;
        const auto peak =
            static_cast<int>(std::ranges::max_element(hop.pitchLogShares) - hop.pitchLogShares.begin());
        const float inRangeShare = shareWithin(hop, peak < lowest ? std::max(lowest, peak + skirt) : lowest,
                                               peak > highest ? std::min(highest, peak - skirt) : highest);
        const float inRangeOdds = std::log(inRangeShare + 1e-6F) + inRangeAllowance;
        const bool isOutside = hop.voicedOdds > 0 && inRangeOdds < 0;
        path[index] = {static_cast<float>(SingerHop::centsAt(centreNear(hop, pitch))),
                       shareWithin(hop, pitch - 1, pitch + 1),
                       inRangeOdds < 0 ? std::min(hop.voicedOdds, inRangeOdds) : hop.voicedOdds,
                       isOutside && peak > highest, isOutside && peak < lowest};
    }
    return path;
}

std::vector<CandidateRun> runsOfPath(std::span<const PathStep> path, const std::vector<bool>& isVoiced)
{
    std::vector<CandidateRun> runs;
    for (int hop = 0; hop < std::ssize(path); ++hop) {
        if (!isVoiced[hop])
            continue;
        if (runs.empty() || runs.back().endHop() < hop ||
            std::abs(path[hop].cents - path[hop - 1].cents) > PathStep::leapCents)
            runs.push_back({hop, {}});
        runs.back().candidates.push_back({path[hop].cents, 0, path[hop].share});
    }
    return runs;
}

} // namespace fushi
