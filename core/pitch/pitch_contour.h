#pragma once

#include <vector>

namespace fushi {

/// An unbroken stretch of pitch with a value at each tick of an excerpt.
struct PitchContour {
    int firstTick = 0;
    std::vector<double> cents;

    int tickCount() const { return static_cast<int>(cents.size()); }
    int endTick() const { return firstTick + tickCount(); }
};

} // namespace fushi
