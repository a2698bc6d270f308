#pragma once

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>
#include <span>
#include <vector>

namespace fushi {

/// The value below which `fraction` of the values lie, by nearest rank. There must be at least one.
template <typename Value>
Value quantile(std::vector<Value> values, double fraction)
{
    assert(!values.empty());
    const auto rank = values.begin() + std::lround(fraction * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), rank, values.end());
    return *rank;
}

template <typename Value>
Value median(std::vector<Value> values)
{
    return quantile(std::move(values), 0.5);
}

/// NaN for none.
inline double meanOf(std::span<const double> values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

/// Of a sample, so over n − 1. NaN for fewer than two.
inline double varianceOf(std::span<const double> values)
{
    const double mean = meanOf(values);
    double sum = 0;
    for (const double value : values)
        sum += (value - mean) * (value - mean);
    return values.size() > 1 ? sum / static_cast<double>(values.size() - 1) : NAN;
}

} // namespace fushi
