#include "core/signal/loud_level.h"

#include "core/signal/decibels.h"
#include "core/signal/statistics.h"

#include <Eigen/Core>

namespace fushi {

double loudLevelDb(const AudioSource& audio, Loudest which)
{
    constexpr double probeSeconds = 0.03;
    constexpr int mostProbes = 200;
    constexpr double loudQuantile = 0.95;
    const SampleIndex probeLength = std::max<SampleIndex>(1, std::llround(probeSeconds * audio.sampleRate()));
    const SampleIndex probeCount = std::clamp<SampleIndex>(audio.length() / probeLength, 1, mostProbes);
    std::vector<double> levelsDb;
    Eigen::ArrayXf probe(probeLength);
    for (SampleIndex index = 0; index < probeCount; ++index) {
        audio.read(index * audio.length() / probeCount, std::span(probe.data(), probe.size()));
        levelsDb.push_back(powerToDb((probe - probe.mean()).square().mean()));
    }
    constexpr double peakAboveLoudDb = 6;
    const double leastDb = which == Loudest::Peak ? std::ranges::max(levelsDb) - peakAboveLoudDb : silenceDb;
    return std::max(quantile(std::move(levelsDb), loudQuantile), leastDb);
}

} // namespace fushi
