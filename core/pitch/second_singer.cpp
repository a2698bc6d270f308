#include "core/pitch/second_singer.h"

#include "core/pitch/pitch_line.h"
#include "core/pitch/singer_decisions.h"

#include <cmath>

namespace fushi {
namespace {

// Chosen on pairs of sight-singers mixed at one level, against accompanied singing and halls.
constexpr double leastApartCents = 160;
constexpr int doubtReachHops = 50;
constexpr float leastDoubtfulShare = 0.2F;
constexpr int doubtMarginHops = 100;
constexpr float leastSecondOdds = 2;
constexpr float leastSecondPowerShare = 0.15F; // 8 dB below the first singer
constexpr float partsEdgeCost = 40;            // a hop counts for 1 at most, so the two edges are worth 0.8 s

/// The odds of the likeliest pitch that is neither the path's nor its octave.
float rivalOddsOf(const SingerHop& hop, const PathStep& step)
{
    constexpr double octaveToleranceCents = 70;
    float greatest = -HUGE_VALF;
    for (int pitch = 0; pitch < SingerHop::pitchCount; ++pitch) {
        const double apartCents = std::abs(SingerHop::centsAt(pitch) - step.cents);
        if (apartCents > leastApartCents && std::abs(apartCents - 1200) > octaveToleranceCents)
            greatest = std::max(greatest, hop.pitchLogShares[pitch]);
    }
    return hop.voicedOdds + greatest;
}

/// The power that repeats along the path, at each tick.
std::vector<float> powerAlong(const AudioSource& sound, std::span<const PathStep> path, double floorHz)
{
    constexpr int reachTicks = 100;
    std::vector<bool> isVoiced(path.size());
    std::transform(path.begin(), path.end(), isVoiced.begin(),
                   [](const PathStep& step) { return step.voicedOdds > 0; });
    const PitchExcerpt excerpt = PitchExcerpt::read(sound, 0, static_cast<int>(path.size()), floorHz);
    return runningMean(refinedLine(excerpt, runsOfPath(path, isVoiced), PitchMethod::Auto).harmonicPower,
                       reachTicks);
}

} // namespace

std::span<const SingerHop> hopsInDoubt(std::span<const SingerHop> hops, std::span<const PathStep> path)
{
    std::vector<float> doubts(hops.size());
    for (std::size_t hop = 0; hop < hops.size(); ++hop)
        doubts[hop] =
            hops[hop].voicedOdds > 0 && (rivalOddsOf(hops[hop], path[hop]) > 0.5F || hops[hop].partsOdds > -1)
                ? 1
                : 0;
    doubts = runningMean(doubts, doubtReachHops);
    const auto isDoubtful = [](float share) { return share > leastDoubtfulShare; };
    const auto first = std::ranges::find_if(doubts, isDoubtful) - doubts.begin();
    const auto end = std::find_if(doubts.rbegin(), doubts.rend(), isDoubtful).base() - doubts.begin();
    if (first >= end)
        return {};
    const auto evenWithin = [&](std::ptrdiff_t hop) {
        return hops.begin() +
               std::clamp<std::ptrdiff_t>(hop, 0, std::ssize(hops)) / hopsPerSingerFrame * hopsPerSingerFrame;
    };
    return {evenWithin(first - doubtMarginHops), evenWithin(end + doubtMarginHops)};
}

std::vector<bool> hasSecondSinger(const AudioSource& voice, const AudioSource& rest,
                                  std::span<const PathStep> path, const PitchSettings& settings,
                                  double loudDb)
{
    const std::vector<PathStep> second =
        chooseSingerPath(listenForSinger(rest.read(0, rest.length()), loudDb), settings);
    const std::vector<float> firstPowers = powerAlong(voice, path, settings.floorHz);
    const std::vector<float> secondPowers = powerAlong(rest, second, settings.floorHz);
    std::vector<float> evidence(path.size());
    for (std::size_t hop = 0; hop < path.size(); ++hop) {
        const std::size_t tick = hop * PitchExcerpt::ticksPerHop;
        const bool isHeard = path[hop].voicedOdds > 0 && second[hop].voicedOdds > leastSecondOdds &&
                             std::abs(second[hop].cents - path[hop].cents) > leastApartCents &&
                             secondPowers[tick] > leastSecondPowerShare * firstPowers[tick];
        evidence[hop] = isHeard ? 1 : -0.5F;
    }
    evidence.front() -= partsEdgeCost;
    evidence.back() -= partsEdgeCost;
    return likeliestRuns(evidence, partsEdgeCost);
}

} // namespace fushi
