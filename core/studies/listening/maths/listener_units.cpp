#include "core/studies/listening/maths/listener_units.h"

#include "core/signal/distributions.h"
#include "core/signal/statistics.h"

namespace fushi {
namespace {

struct PooledMean {
    double count = 0;
    double mean = 0;
    double variance = 0; ///< of the mean: k / (k − 1) · Σ (sumᵢ − mean · countᵢ)² / count²

    explicit PooledMean(const ListenerTallies& tallies)
    {
        for (const ListenerTally& tally : tallies) {
            count += tally.count;
            mean += tally.sum;
        }
        mean /= count;
        for (const ListenerTally& tally : tallies)
            variance += std::pow((tally.sum - mean * tally.count) / count, 2);
        const auto listeners = static_cast<double>(tallies.size());
        variance *= listeners / (listeners - 1);
    }
};

std::vector<double> ownMeans(const ListenerTallies& tallies)
{
    std::vector<double> means(tallies.size());
    std::ranges::transform(tallies, means.begin(),
                           [](const ListenerTally& tally) { return tally.sum / tally.count; });
    return means;
}

} // namespace

ListenerEstimate studentEstimate(double value, double variance, double degrees, double neutral)
{
    constexpr double leastVariance = 1e-20; // what rounding leaves of none
    if (!(variance > leastVariance))
        return {value};
    const double reach = studentCriticalValue(degrees) * std::sqrt(variance);
    return {
        value, {value - reach, value + reach}, studentP((value - neutral) / std::sqrt(variance), degrees)};
}

ListenerEstimate shareOverListeners(const ListenerTallies& tallies, double chance, Sides sides)
{
    if (tallies.size() < 2)
        return {};
    const PooledMean pooled(tallies);
    const double binomialVariance = pooled.mean * (1 - pooled.mean) / pooled.count;
    const double designEffect = binomialVariance > 0 ? std::max(pooled.variance / binomialVariance, 1.0) : 1;
    const double trials = pooled.count / designEffect *
                          std::pow(studentCriticalValue(pooled.count - 1) /
                                       studentCriticalValue(static_cast<double>(tallies.size()) - 1),
                                   2);
    const double successes = pooled.mean * trials;
    const double above = binomialTailP(successes, trials, chance);
    const double below = binomialTailP(trials - successes, trials, 1 - chance);
    return {pooled.mean, binomialInterval(successes, trials),
            sides == Sides::Above ? above : std::min(2 * std::min(above, below), 1.0)};
}

ListenerEstimate meanOverListeners(const ListenerTallies& tallies, double neutral)
{
    if (tallies.size() < 2)
        return {};
    const PooledMean pooled(tallies);
    return studentEstimate(pooled.mean, pooled.variance, static_cast<double>(tallies.size()) - 1, neutral);
}

double meanOfListeners(const ListenerTallies& tallies)
{
    return meanOf(ownMeans(tallies));
}

ListenerEstimate differenceOfGroups(const ListenerTallies& one, const ListenerTallies& other)
{
    double variance = 0;
    double spread = 0;
    for (const ListenerTallies* group : {&one, &other}) {
        const auto size = static_cast<double>(group->size());
        const double share = varianceOf(ownMeans(*group)) / size;
        variance += share;
        spread += share * share / (size - 1);
    }
    return studentEstimate(meanOfListeners(one) - meanOfListeners(other), variance,
                           variance * variance / spread, 0);
}

} // namespace fushi
