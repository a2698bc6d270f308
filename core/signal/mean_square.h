#pragma once

#include "core/signal/decibels.h"

#include <numeric>
#include <span>

namespace fushi {

inline double meanSquareOf(std::span<const float> samples)
{
    return std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0) /
           static_cast<double>(samples.size());
}

inline double meanSquareDb(std::span<const float> samples)
{
    return powerToDb(meanSquareOf(samples));
}

} // namespace fushi
