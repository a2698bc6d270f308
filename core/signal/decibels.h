#pragma once

#include <algorithm>
#include <cmath>

namespace fushi {

/// The level given to digital silence. 0 dB is a mean square of 1, so a full-scale sine has −3 dB.
inline constexpr double silenceDb = -120;

inline double powerToDb(double meanSquare)
{
    return meanSquare > 0 ? std::max(10 * std::log10(meanSquare), silenceDb) : silenceDb;
}

inline double dbToAmplitude(double db)
{
    return std::pow(10.0, db / 20);
}

} // namespace fushi
