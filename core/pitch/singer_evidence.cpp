#include "core/pitch/singer_evidence.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace fushi {
namespace {

constexpr float evidenceAtFullLevel = 0.55F;

constexpr int harmonicLevelReachTicks = 10;
constexpr int surroundingReachTicks = 1500;
constexpr float faintestSurroundingDb = 8; // below the recording's loud level
constexpr float evidencePerVoiceDb = 0.04F;
constexpr float evidencePerMixtureDb = 0.035F;

constexpr int attackLagTicks = 8;
constexpr float largestAttackDb = 15;
constexpr float attackFallDbPerTick = 0.06F;
constexpr float evidencePerAttackDb = 0.07F;

constexpr int trendLagTicks = 15;
constexpr int trendReachTicks = 100;
constexpr float largestTrendDb = 1.5F;
constexpr float evidencePerTrendDb = 0.5F;

constexpr double leastSpreadCents = 2;
constexpr double ampleSpreadCents = 60;
constexpr float evidencePerLogSpread = 0.3F;

constexpr float notePeakFallDbPerTick = 0.06F;
constexpr float evidencePerNoteDropDb = 0.015F;

/// The value `lag` ticks later less the value `lag` ticks earlier, within limits.
std::vector<float> limitedChanges(std::span<const float> values, int lag, float least, float greatest)
{
    std::vector<float> changes(values.size());
    for (int tick = lag; tick + lag < std::ssize(values); ++tick)
        changes[tick] = std::clamp(values[tick + lag] - values[tick - lag], least, greatest);
    return changes;
}

/// The last sudden rise of the level, fading from memory.
std::vector<float> recentAttacksDb(const PitchLine& line)
{
    const std::vector<float> rises =
        limitedChanges(runningLevelDb(line.power, attackLagTicks / 2), attackLagTicks, 0, largestAttackDb);
    std::vector<float> attacks = dropBelowPeakDb(rises, attackFallDbPerTick);
    std::ranges::transform(attacks, rises, attacks.begin(), std::plus());
    return attacks;
}

/// The standard deviation of each run's pitch, at each of its ticks.
std::vector<float> runSpreadsCents(std::span<const CandidateRun> runs, const PitchLine& line)
{
    std::vector<float> spreads(line.tickCount());
    for (const CandidateRun& run : runs) {
        const int first = std::max(run.firstTick(), 0);
        double weightSum = std::numeric_limits<double>::min();
        double sum = 0;
        double squareSum = 0;
        for (int tick = first; tick < run.endTick(); ++tick) {
            // Only clear ticks count, or the error of an uncertain pitch would pass for wandering.
            const double weight = std::pow(line.harmonicity[tick], 4) * line.salience[tick];
            weightSum += weight;
            sum += weight * line.cents[tick];
            squareSum += weight * line.cents[tick] * line.cents[tick];
        }
        const double variance = std::max(0.0, squareSum / weightSum - std::pow(sum / weightSum, 2));
        std::fill(spreads.begin() + first, spreads.begin() + run.endTick(),
                  static_cast<float>(std::sqrt(variance)));
    }
    return spreads;
}

} // namespace

std::vector<float> singerEvidence(std::span<const CandidateRun> runs, const PitchLine& inVoice,
                                  const PitchLine& inMixture, double loudDb)
{
    const std::vector<float> voiceDb = runningLevelDb(inVoice.harmonicPower, harmonicLevelReachTicks);
    const std::vector<float> mixtureDb = runningLevelDb(inMixture.harmonicPower, harmonicLevelReachTicks);
    const std::vector<float> surroundingDb = runningLevelDb(inMixture.power, surroundingReachTicks);
    const std::vector<float> attacksDb = recentAttacksDb(inMixture);
    const std::vector<float> trendsDb = runningMean(
        limitedChanges(mixtureDb, trendLagTicks, -largestTrendDb, largestTrendDb), trendReachTicks);
    const std::vector<float> spreadsCents = runSpreadsCents(runs, inVoice);
    const std::vector<float> dropsDb =
        dropBelowPeakDb(runningLevelDb(inVoice.power, harmonicLevelReachTicks), notePeakFallDbPerTick);

    std::vector<float> evidence(inVoice.tickCount());
    for (int tick = 0; tick < inVoice.tickCount(); ++tick) {
        const float fullDb =
            std::max(surroundingDb[tick], static_cast<float>(loudDb) - faintestSurroundingDb);
        const auto logSpread =
            static_cast<float>(std::log(std::min(leastSpreadCents + spreadsCents[tick], ampleSpreadCents)));
        evidence[tick] = evidencePerVoiceDb * (voiceDb[tick] - fullDb) +
                         evidencePerMixtureDb * (mixtureDb[tick] - fullDb) -
                         evidencePerAttackDb * attacksDb[tick] + evidencePerTrendDb * trendsDb[tick] +
                         evidencePerLogSpread * logSpread + evidenceAtFullLevel -
                         evidencePerNoteDropDb * dropsDb[tick];
    }
    return evidence;
}

} // namespace fushi
