#pragma once

#include <algorithm>

namespace fushi {

/// The values that a parameter may take. Editors clamp to them, and readers refuse what lies outside.
struct Limits {
    double least;
    double most;

    constexpr bool holds(double value) const { return least <= value && value <= most; }
    constexpr double clamp(double value) const { return std::clamp(value, least, most); }
    bool operator==(const Limits&) const = default;
};

} // namespace fushi
