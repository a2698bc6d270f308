#include "core/pitch/voicing.h"

#include "core/music/cents.h"

#include <algorithm>
#include <array>
#include <limits>

namespace fushi {
namespace {

// Evidence is counted in units of harmonicity.
constexpr float neutralEvidence = 0.55F;
constexpr float evidencePerSalience = 0.5F;
constexpr float ampleSalience = 1.2F;
constexpr int levelReachTicks = 5;
constexpr float peakFallDbPerTick = 0.025F;
constexpr int onsetLeadTicks = 20;
constexpr float freeDropDb = 12;
constexpr float evidencePerDropDb = 0.1F;

constexpr int beatLagTicks = 25;
constexpr int beatReachTicks = 400;
constexpr float largestBeatDb = 2; // so that an onset does not pass for beating
constexpr float dryBeatDb = 0.25F;
constexpr float hallBeatDb = 0.75F;

constexpr int nearbyReachHops = 70;
constexpr int fallHops = 8;
constexpr float hallFallDb = 16;
constexpr float dryFallDb = 24;
constexpr float hissyAboveHissDb = 8;
constexpr float clearAboveHissDb = 16;

constexpr float freeEchoDropDb = 5;
constexpr float evidencePerEchoDropDb = 0.33F;
constexpr float purestEchoHarmonicity = 0.9F;

constexpr std::array humFrequenciesHz{50.0, 60.0, 100.0, 120.0};
constexpr double humToleranceCents = 10;
constexpr double humBelowLoudDb = 18;
constexpr int humReachTicks = 200;
constexpr float leastHumShare = 0.8F;

float shareOfWay(float value, float from, float to)
{
    return std::clamp((value - from) / (to - from), 0.0F, 1.0F);
}

/// From 0 where the level moves smoothly to 1 where it flutters as in a hall.
std::vector<float> beating(const PitchLine& line, std::span<const float> levelsDb)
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
        beats[tick] = shareOfWay(beatDb, dryBeatDb, hallBeatDb);
    }
    return beats;
}

std::span<const float> nearbyHops(std::span<const float> values, int hop)
{
    const int first = std::max(hop - nearbyReachHops, 0);
    return values.first(std::min<std::size_t>(hop + nearbyReachHops, values.size())).subspan(first);
}

/// For each hop, from 0 to 1 as sounds nearby linger as in a hall, rather than stop short or sink into hiss.
std::vector<float> lingering(std::span<const HopCandidates> hops)
{
    const int count = static_cast<int>(hops.size());
    std::vector<float> fallsDb(count);
    for (int hop = 0; hop + fallHops < count; ++hop)
        fallsDb[hop] = hops[hop].powerDb - hops[hop + fallHops].powerDb;
    std::vector<float> hissesDb(count);
    std::ranges::transform(hops, hissesDb.begin(), &HopCandidates::hissDb);

    std::vector<float> lingers(count);
    for (int hop = 0; hop < count; ++hop) {
        const float aboveHissDb = hops[hop].powerDb - std::ranges::min(nearbyHops(hissesDb, hop));
        lingers[hop] = shareOfWay(std::ranges::max(nearbyHops(fallsDb, hop)), dryFallDb, hallFallDb) *
                       shareOfWay(aboveHissDb, hissyAboveHissDb, clearAboveHissDb);
    }
    return lingers;
}

/// Positive at the ticks of a faint stretch that keeps to the mains frequency or its double.
std::vector<float> humming(const PitchLine& line, std::span<const float> levelsDb, double loudDb)
{
    std::vector<float> hums(line.tickCount());
    for (const double hz : humFrequenciesHz) {
        const double humCents = hzToCents(hz);
        for (int tick = 0; tick < line.tickCount(); ++tick) {
            if (std::abs(line.cents[tick] - humCents) < humToleranceCents &&
                levelsDb[tick] < loudDb - humBelowLoudDb)
                hums[tick] = 1;
        }
    }
    std::vector<float> stretches = runningMean(hums, humReachTicks);
    std::ranges::transform(stretches, stretches.begin(),
                           [](float share) { return share > leastHumShare ? 1.0F : 0.0F; });
    std::ranges::transform(hums, runningMean(stretches, humReachTicks), hums.begin(), std::multiplies());
    return hums;
}

} // namespace

std::vector<float> voicingEvidence(const PitchLine& line, std::span<const HopCandidates> hops, double loudDb)
{
    const std::vector<float> levelsDb = runningLevelDb(line.power, levelReachTicks);
    const std::vector<float> dropsDb = dropBelowPeakDb(levelsDb, peakFallDbPerTick);
    const std::vector<float> beats = beating(line, levelsDb);
    const std::vector<float> lingers = lingering(hops);
    const std::vector<float> hums = humming(line, levelsDb, loudDb);
    std::vector<float> evidence(line.tickCount());
    for (int tick = 0; tick < line.tickCount(); ++tick) {
        if (hums[tick] > 0) {
            evidence[tick] = -neutralEvidence;
            continue;
        }
        // An echo is never quite pure, whereas the voice stays so in the valley of a grace.
        const float impurity = shareOfWay(line.harmonicity[tick], 1, purestEchoHarmonicity);
        const float echo = beats[tick] * lingers[tick / PitchExcerpt::ticksPerHop] * impurity;
        const float riseDb = levelsDb[std::min(tick + onsetLeadTicks, line.tickCount() - 1)] - levelsDb[tick];
        evidence[tick] =
            line.harmonicity[tick] + evidencePerSalience * std::min(line.salience[tick], ampleSalience) -
            evidencePerDropDb * std::max(0.0F, std::max(dropsDb[tick], riseDb) - freeDropDb) -
            evidencePerEchoDropDb * echo * std::max(0.0F, dropsDb[tick] - freeEchoDropDb) - neutralEvidence;
    }
    return evidence;
}

std::vector<PitchFrame> voicedTicks(const PitchLine& line, std::span<const float> evidence, float edgeCost)
{
    // With two states, Viterbi's algorithm needs only the lead of the voiced one.
    std::vector<float> leads(line.tickCount());
    float lead = -edgeCost;
    for (int tick = 0; tick < line.tickCount(); ++tick) {
        lead = line.cents[tick] > 0 ? std::clamp(lead, -edgeCost, edgeCost) + evidence[tick]
                                    : std::numeric_limits<float>::lowest();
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
