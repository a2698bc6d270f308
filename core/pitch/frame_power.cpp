#include "core/pitch/frame_power.h"

#include "core/signal/decibels.h"

#include <Eigen/Core>

#include <limits>

namespace fushi {
namespace {

constexpr double halfWindowSeconds = 0.01;
constexpr double longestHalfWindowSeconds = 0.05;

double triangularVariance(std::span<const float> samples, double centre, double halfWidth)
{
    const auto first = static_cast<SampleIndex>(std::ceil(centre - halfWidth));
    const int count = static_cast<int>(static_cast<SampleIndex>(centre + halfWidth) + 1 - first);
    // Measured from one of the samples, a large offset does not swamp a quiet sound in single precision.
    const float origin = samples[static_cast<SampleIndex>(centre)];
    const auto start = static_cast<float>((static_cast<double>(first) - centre) / halfWidth);
    const auto step = static_cast<float>(1 / halfWidth);

    constexpr int laneCount = 4;
    using Lanes = Eigen::Array<float, laneCount, 1>;
    Lanes positions = start + step * Lanes(0, 1, 2, 3);
    Lanes weightSums = Lanes::Zero();
    Lanes sums = Lanes::Zero();
    Lanes squareSums = Lanes::Zero();
    for (int index = 0; index < count; index += laneCount) {
        const Lanes weights = (1 - positions.abs()).max(0);
        const Lanes values = Lanes::Map(&samples[first + index]) - origin;
        weightSums += weights;
        sums += weights * values;
        squareSums += weights * values * values;
        positions += laneCount * step;
    }
    const double mean = sums.sum() / weightSums.sum();
    const double variance = squareSums.sum() / weightSums.sum() - mean * mean;
    return std::min<double>(variance, std::numeric_limits<float>::max());
}

} // namespace

void measureFramePower(const AudioSource& audio, double stepSeconds, int firstFrame,
                       std::span<PitchFrame> frames)
{
    const double rate = audio.sampleRate();
    const SampleIndex margin = std::llround(longestHalfWindowSeconds * rate) + 8;
    const SampleIndex first = std::llround(firstFrame * stepSeconds * rate) - margin;
    const std::vector<float> samples =
        audio.read(first, std::llround(static_cast<double>(frames.size()) * stepSeconds * rate) + 2 * margin);
    for (int index = 0; index < std::ssize(frames); ++index) {
        PitchFrame& frame = frames[index];
        const double halfSeconds =
            frame.isVoiced() ? std::ceil(halfWindowSeconds * frame.f0Hz) / frame.f0Hz : halfWindowSeconds;
        const double centre = (firstFrame + index) * stepSeconds * rate - static_cast<double>(first);
        const double halfWidth = std::max(1.0, std::min(halfSeconds, longestHalfWindowSeconds) * rate);
        frame.powerDb = static_cast<float>(powerToDb(triangularVariance(samples, centre, halfWidth)));
    }
}

} // namespace fushi
