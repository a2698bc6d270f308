#pragma once

#include <algorithm>
#include <cassert>
#include <cmath>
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

} // namespace fushi
