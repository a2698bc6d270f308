#include "core/studies/chorus/maths/phase_plane.h"

#include "core/studies/chorus/maths/chorus_frames.h"

#include <map>
#include <numbers>

namespace fushi {
namespace {

/// The peaks in the density of the pitch's mean over 200 ms, which holds little vibrato.
std::vector<Attractor> dwellingPitches(const std::vector<PhasePoint>& points)
{
    constexpr std::size_t meanFrames = 20;
    constexpr double binCents = 10;
    constexpr int reachBins = 7;
    constexpr double leastShare = 0.02;
    std::map<int, double> density;
    for (std::size_t first = 0; first + meanFrames <= points.size(); ++first) {
        double sum = 0;
        for (const PhasePoint& point : std::span(points).subspan(first, meanFrames))
            sum += point.cents;
        const auto bin = static_cast<int>(std::lround(sum / meanFrames / binCents));
        for (int away = -reachBins; away <= reachBins; ++away)
            density[bin + away] += std::exp(-away * away / 12.0);
    }
    std::vector<Attractor> found;
    for (const auto& [bin, height] : density) {
        const auto highest =
            std::max_element(density.lower_bound(bin - reachBins), density.upper_bound(bin + reachBins),
                             [](const auto& one, const auto& other) { return one.second < other.second; });
        if (highest->first == bin && height > std::max(leastShare * static_cast<double>(points.size()), 6.0))
            found.push_back({bin * binCents, 30, 400, 0.1});
    }
    return found;
}

/// One round of expectation–maximisation. Returns the background's new share.
double improveAttractors(const std::vector<PhasePoint>& points, double backgroundDensity,
                         std::vector<Attractor>& attractors)
{
    struct Sums {
        double weight = 1e-9;
        double away = 0;
        double awaySquared = 0;
        double slopeSquared = 0;
    };
    std::vector<Sums> sums(attractors.size());
    std::vector<double> densities(attractors.size());
    double backgroundSum = 0;
    for (const PhasePoint& point : points) {
        double total = backgroundDensity;
        for (std::size_t index = 0; index < attractors.size(); ++index) {
            const Attractor& each = attractors[index];
            densities[index] = each.share / (2 * std::numbers::pi * each.spreadCents * each.slopeSpread) *
                               std::exp(-(std::pow((point.cents - each.cents) / each.spreadCents, 2) +
                                          std::pow(point.centsPerSecond / each.slopeSpread, 2)) /
                                        2);
            total += densities[index];
        }
        backgroundSum += backgroundDensity / total;
        for (std::size_t index = 0; index < attractors.size(); ++index) {
            const double weight = densities[index] / total;
            const double away = point.cents - attractors[index].cents;
            sums[index].weight += weight;
            sums[index].away += weight * away;
            sums[index].awaySquared += weight * away * away;
            sums[index].slopeSquared += weight * point.centsPerSecond * point.centsPerSecond;
        }
    }
    const auto count = static_cast<double>(points.size());
    for (std::size_t index = 0; index < attractors.size(); ++index) {
        const Sums& sum = sums[index];
        const double move = sum.away / sum.weight;
        // The floors keep a Gaussian from closing on a perfectly steady note.
        attractors[index] = {attractors[index].cents + move,
                             std::sqrt(std::max(sum.awaySquared / sum.weight - move * move, 4.0)),
                             std::sqrt(std::max(sum.slopeSquared / sum.weight, 400.0)), sum.weight / count};
    }
    return std::max(backgroundSum / count, 1e-3);
}

} // namespace

std::vector<PhasePoint> phasePoints(std::span<const double> cents)
{
    std::vector<PhasePoint> points(cents.size(), {NAN, NAN});
    for (std::size_t frame = 1; frame + 1 < cents.size(); ++frame)
        points[frame] = {cents[frame],
                         (cents[frame + 1] - cents[frame - 1]) / (2 * ChorusFrames::stepSeconds)};
    return points;
}

std::vector<Attractor> attractorsOf(std::span<const PhasePoint> points)
{
    constexpr int rounds = 30;
    constexpr double planeArea = 1200 * 8000.0; // an octave by ±4,000 cents/s
    std::vector<PhasePoint> known;
    std::ranges::copy_if(points, std::back_inserter(known),
                         [](PhasePoint point) { return !std::isnan(point.cents + point.centsPerSecond); });
    std::vector<Attractor> attractors = dwellingPitches(known);
    double backgroundShare = 0.2;
    for (int round = 0; round < rounds && !attractors.empty(); ++round)
        backgroundShare = improveAttractors(known, backgroundShare / planeArea, attractors);
    std::ranges::sort(attractors, {}, &Attractor::cents);
    return attractors;
}

} // namespace fushi
