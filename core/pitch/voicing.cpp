#include "core/pitch/voicing.h"

#include "core/music/cents.h"

namespace fushi {
namespace {

constexpr float neutralEvidence = 0.55F;
constexpr float evidencePerSalience = 0.5F;
constexpr float ampleSalience = 1.2F;
constexpr int levelReachTicks = 5;
constexpr float peakFallDbPerTick = 0.025F;
constexpr float freeDropDb = 12;
constexpr float evidencePerDropDb = 0.08F;

constexpr int beatLagTicks = 15;
constexpr int beatReachTicks = 500;
constexpr float largestBeatDb = 2;
constexpr float dryBeatDb = 0.5F;
constexpr float hallBeatDb = 0.6F;
constexpr float freeEchoDropDb = 5;
constexpr float evidencePerEchoDropDb = 0.2F;

constexpr float edgeCost = 10;

/// From 0 where the harmonics' level moves smoothly to 1 where it flutters as in a hall.
std::vector<float> reverberance(const PitchLine& line, std::span<const float> levelsDb)
{
    std::vector<float> beats(line.tickCount());
    for (int tick = beatLagTicks; tick + beatLagTicks < line.tickCount(); ++tick) {
        const float bendDb =
            levelsDb[tick] - (levelsDb[tick - beatLagTicks] + levelsDb[tick + beatLagTicks]) / 2;
        beats[tick] = line.power[tick] * std::min(std::abs(bendDb), largestBeatDb);
    }
    beats = runningMean(beats, beatReachTicks);
    const std::vector<float> weights = runningMean(line.power, beatReachTicks);
    for (int tick = 0; tick < line.tickCount(); ++tick) {
        const float beatDb = weights[tick] > 0 ? beats[tick] / weights[tick] : 0;
        beats[tick] = std::clamp((beatDb - dryBeatDb) / hallBeatDb, 0.0F, 1.0F);
    }
    return beats;
}

} // namespace

std::vector<float> voicingEvidence(const PitchLine& line)
{
    const std::vector<float> levelsDb = runningLevelDb(line.power, levelReachTicks);
    const std::vector<float> dropsDb = dropBelowPeakDb(levelsDb, peakFallDbPerTick);
    const std::vector<float> echoes = reverberance(line, levelsDb);
    std::vector<float> evidence(line.tickCount());
    for (int tick = 0; tick < line.tickCount(); ++tick) {
        evidence[tick] =
            line.harmonicity[tick] + evidencePerSalience * std::min(line.salience[tick], ampleSalience) -
            evidencePerDropDb * std::max(0.0F, dropsDb[tick] - freeDropDb) -
            evidencePerEchoDropDb * echoes[tick] * std::max(0.0F, dropsDb[tick] - freeEchoDropDb) -
            neutralEvidence;
    }
    return evidence;
}

std::vector<PitchFrame> voicedTicks(const PitchLine& line, std::span<const float> evidence)
{
    // With two states, Viterbi's algorithm needs only the lead of the voiced one.
    std::vector<float> leads(line.tickCount());
    float lead = -edgeCost;
    for (int tick = 0; tick < line.tickCount(); ++tick) {
        lead = line.cents[tick] > 0 ? std::clamp(lead, -edgeCost, edgeCost) + evidence[tick] : -2 * edgeCost;
        leads[tick] = lead;
    }
    std::vector<PitchFrame> frames(line.tickCount());
    bool isVoiced = false;
    for (int tick = line.tickCount() - 1; tick >= 0; --tick) {
        isVoiced = leads[tick] > (isVoiced ? -edgeCost : edgeCost);
        if (isVoiced) {
            frames[tick].f0Hz = static_cast<float>(centsToHz(line.cents[tick]));
            frames[tick].confidence = line.harmonicity[tick];
        }
    }
    return frames;
}

} // namespace fushi
