#include "core/studies/corpus/maths/resampled_mean.h"

#include "core/signal/distributions.h"
#include "core/signal/noise.h"
#include "core/signal/statistics.h"

namespace fushi {

ResampledMean resampledMean(std::span<const TakeMean> takes)
{
    const auto meanOfTakes = [&](const auto& takeAt) {
        ResampledMean pooled;
        for (std::size_t index = 0; index < takes.size(); ++index) {
            const TakeMean take = takeAt(index);
            pooled.count += take.count;
            pooled.mean += take.mean * take.count;
        }
        pooled.mean /= pooled.count;
        return pooled;
    };
    ResampledMean result = meanOfTakes([&](std::size_t index) { return takes[index]; });
    // Takes that all agree, as when none has the ornament, would give an interval of no width.
    if (std::ssize(takes) < fewestResampledTakes ||
        std::ranges::count(takes, takes.front().mean, &TakeMean::mean) == std::ssize(takes))
        return result;

    constexpr int sampleCount = 4000; // the spread is then known to 1 %
    const auto takeCount = static_cast<double>(takes.size());
    std::int64_t draw = 0;
    const auto anyTake = [&](std::size_t) {
        const auto index = static_cast<std::size_t>((noiseAt(++draw) + 1.0) / 2 * takeCount);
        return takes[std::min(index, takes.size() - 1)];
    };
    std::vector<double> means(sampleCount);
    for (double& mean : means)
        mean = meanOfTakes(anyTake).mean;
    const double margin =
        studentCriticalValue(takeCount - 1) * std::sqrt(varianceOf(means) * takeCount / (takeCount - 1));
    result.interval = {result.mean - margin, result.mean + margin};
    return result;
}

} // namespace fushi
