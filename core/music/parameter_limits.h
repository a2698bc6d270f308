#pragma once

#include "core/signal/limits.h"

namespace fushi::limits {

inline constexpr Limits seconds{0, 12 * 3600};
/// Praat lets a tier start before zero, and a field recorder's labels may give the time of day.
inline constexpr Limits markSeconds{-seconds.most, 24 * 3600};
inline constexpr Limits pitchCents{1200, 12000}; ///< C0 to C9
inline constexpr Limits levelDb{-120, 20};
inline constexpr Limits transposeCents{-4800, 4800};
inline constexpr Limits speed{0.1, 1};
inline constexpr Limits balance{-1, 1};
inline constexpr Limits zeta{0.05, 0.95};
inline constexpr Limits omegaPerMs{0.005, 0.3};
inline constexpr Limits positionMs{-1000 * seconds.most, 1000 * seconds.most};
inline constexpr Limits magnitudeCents{-2400, 2400};
inline constexpr Limits valleyDb{0, 40};
inline constexpr Limits valleyLagMs{-200, 200};
inline constexpr Limits vibratoRateHz{1, 15};
inline constexpr Limits vibratoExtentCents{0, 2400};

} // namespace fushi::limits
