#pragma once

#include <cmath>

namespace fushi {

/// For results that users read and files store, which should not pretend to sixteen digits.
inline double rounded(double value, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return std::round(value * scale) / scale + 0.0; // the sum turns −0 into 0
}

} // namespace fushi
