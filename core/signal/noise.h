#pragma once

#include <cstdint>

namespace fushi {

/// White noise, uniform in −1 … 1, as a function of the index: any stretch of it can be made again, in any
/// order and on any system. The hash is SplitMix64's.
inline float noiseAt(std::int64_t index, std::uint64_t seed = 0)
{
    std::uint64_t bits = (static_cast<std::uint64_t>(index) + (seed << 48U)) * 0x9E3779B97F4A7C15ULL;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBULL;
    return static_cast<float>(static_cast<std::int32_t>(bits >> 32U)) * 0x1p-31F;
}

/// Noise within −1 … 1 that is low-passed by a cubic B-spline: 3 dB down at about a quarter of a cycle for
/// each unit of `position`, which must not be negative.
inline double smoothNoiseAt(double position, std::uint64_t seed = 0)
{
    const auto index = static_cast<std::int64_t>(position);
    const double past = position - static_cast<double>(index);
    const double toGo = 1 - past;
    const auto inner = [](double distance) { return 4 + distance * distance * (3 * distance - 6); };
    return (toGo * toGo * toGo * noiseAt(index - 1, seed) + inner(past) * noiseAt(index, seed) +
            inner(toGo) * noiseAt(index + 1, seed) + past * past * past * noiseAt(index + 2, seed)) /
           6;
}

} // namespace fushi
