#include "core/pitch/singer_decisions.h"

#include "core/music/cents.h"
#include "core/pitch/pitch_line.h"

#include <cmath>

namespace fushi {
namespace {

// Odds and costs are natural logarithms, summed over hops. They were chosen on sight-singing, alone, in a
// hall, on a simulated old record and accompanied, on jingju, and on choir sections in unison.
constexpr float surestOdds = 4; // so that one hop cannot outweigh many
constexpr float voicingBias = 0.7F;
constexpr float voicingEdgeCost = 3;
constexpr float accompanimentBias = -0.5F;
constexpr float accompanimentEdgeCost = 100;
constexpr int accompanimentReachHops = 80; // an instrument rings on after it is last heard for one
constexpr float unisonBias = -1;           // the echo of a hall is much like a second singer
constexpr float unisonEdgeCost = 50;
constexpr float certainOdds = 4.5F;
constexpr int certainReachHops = 250;

/// The hops within reach of one whose value is above the least.
std::vector<bool> nearValueAbove(float least, std::span<const float> values, int reach)
{
    std::vector<float> isAbove(values.size());
    std::ranges::transform(values, isAbove.begin(),
                           [least](float value) { return value > least ? 1.0F : 0.0F; });
    const std::vector<float> shares = runningMean(isAbove, reach);
    std::vector<bool> isNear(values.size());
    std::transform(shares.begin(), shares.end(), isNear.begin(), [](float share) { return share > 0; });
    return isNear;
}

std::vector<bool> widened(const std::vector<bool>& isOn, int reach)
{
    return nearValueAbove(0, std::vector<float>(isOn.begin(), isOn.end()), reach);
}

/// The hops at which the odds hold for a while. What is not known to be there is taken to be absent.
template <typename OddsOf>
std::vector<bool> lasting(std::span<const SingerHop> hops, float edgeCost, OddsOf&& oddsOf)
{
    std::vector<float> odds(hops.size());
    std::ranges::transform(hops, odds.begin(), [&](const SingerHop& hop) {
        return std::clamp(oddsOf(hop), -surestOdds, surestOdds);
    });
    odds.front() -= edgeCost / 2;
    odds.back() -= edgeCost / 2;
    return likeliestRuns(odds, edgeCost);
}

/// Where the path keeps to the frequency of the mains for a second, as no singer does, and what goes on from
/// there.
std::vector<bool> mainsHumOf(std::span<const PathStep> path)
{
    constexpr int reach = 50;
    const auto offCents = [&](std::size_t hop) {
        return std::min(std::abs(path[hop].cents - hzToCents(50)), std::abs(path[hop].cents - hzToCents(60)));
    };
    std::vector<float> isOnMains(path.size());
    for (std::size_t hop = 0; hop < path.size(); ++hop)
        isOnMains[hop] = offCents(hop) < 15 ? 1 : 0;
    std::vector<bool> isHum = nearValueAbove(0.8F, runningMean(isOnMains, reach), 2 * reach);
    for (std::size_t hop = 0; hop < path.size(); ++hop)
        isHum[hop] = isHum[hop] && offCents(hop) < 100;
    return isHum;
}

/// Unvoices each run among instruments that comes nowhere near a sixth of a second of which the network is
/// certain.
void dropUnsureRuns(std::vector<bool>& isVoiced, std::span<const float> odds,
                    const std::vector<bool>& isAccompanied)
{
    const std::vector<bool> isNearCertain =
        nearValueAbove(certainOdds, runningMean(odds, 8), certainReachHops);
    for (std::size_t first = 0, end = 0; first < isVoiced.size(); first = end + 1) {
        bool isKept = false;
        for (end = first; end < isVoiced.size() && isVoiced[end]; ++end)
            isKept = isKept || !isAccompanied[end] || isNearCertain[end];
        for (std::size_t hop = first; hop < end; ++hop)
            isVoiced[hop] = isKept;
    }
}

/// Noise may pass for a rough voice, but has no one pitch. So a share of under a half counts against the
/// step.
float sungOddsOf(const PathStep& step)
{
    return step.voicedOdds + voicingBias + 1.5F * std::min(0.0F, std::log(2 * step.share + 1e-4F));
}

} // namespace

SingerDecisions decideOnSinger(std::span<const SingerHop> hops, std::span<const PathStep> path)
{
    const std::vector<bool> isAccompanied =
        widened(lasting(hops, accompanimentEdgeCost,
                        [](const SingerHop& hop) { return hop.accompaniedOdds + accompanimentBias; }),
                accompanimentReachHops);
    // The number of singers is known only where somebody sings, and is slowly forgotten in a rest.
    const std::vector<bool> isInUnison = lasting(hops, unisonEdgeCost, [](const SingerHop& hop) {
        return hop.voicedOdds > 0 ? hop.unisonOdds + unisonBias : -0.05F;
    });
    const std::vector<bool> isHum = mainsHumOf(path);

    SingerDecisions decisions{std::vector<float>(hops.size()), {}, std::vector<PitchFrame>(hops.size())};
    std::vector<float> odds(hops.size());
    for (std::size_t hop = 0; hop < hops.size(); ++hop) {
        odds[hop] = isHum[hop] ? -surestOdds : sungOddsOf(path[hop]);
        decisions.odds[hop] = std::clamp(odds[hop], -surestOdds, surestOdds);
        // A high fiddle is often half taken for a voice.
        const bool isSurelySung = !isAccompanied[hop] || hops[hop].voicedOdds > certainOdds;
        for (const auto& [finding, holds] :
             {std::pair<Finding, bool>{Finding::Accompanied, isAccompanied[hop]},
              {Finding::Unison, isInUnison[hop] && hops[hop].voicedOdds > 0},
              {Finding::AboveCeiling, path[hop].isAboveCeiling && isSurelySung},
              {Finding::BelowFloor, path[hop].isBelowFloor && isSurelySung}}) {
            if (holds)
                decisions.findings[hop].add(finding);
        }
    }
    decisions.isVoiced = likeliestRuns(decisions.odds, voicingEdgeCost);
    dropUnsureRuns(decisions.isVoiced, odds, isAccompanied);
    return decisions;
}

std::vector<bool> likeliestRuns(std::span<const float> odds, float edgeCost)
{
    // With two states, Viterbi's algorithm needs only the lead of one over the other.
    std::vector<float> leads(odds.size());
    float lead = 0;
    for (std::size_t index = 0; index < odds.size(); ++index)
        leads[index] = lead = std::clamp(lead, -edgeCost, edgeCost) + odds[index];
    std::vector<bool> isOn(odds.size());
    float threshold = 0;
    for (std::size_t index = odds.size(); index-- > 0; threshold = isOn[index] ? -edgeCost : edgeCost)
        isOn[index] = leads[index] > threshold;
    return isOn;
}

} // namespace fushi
