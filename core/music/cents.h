#pragma once

#include <cmath>

namespace fushi {

// Absolute pitch in cents is 100 times the MIDI note number: A4, 440 Hz, is 6900.

inline double hzToCents(double hz)
{
    return 6900 + 1200 * std::log2(hz / 440);
}

inline double centsToRatio(double cents)
{
    return std::exp2(cents / 1200);
}

inline double centsToHz(double cents)
{
    return 440 * centsToRatio(cents - 6900);
}

} // namespace fushi
