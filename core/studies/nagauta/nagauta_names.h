#pragma once

#include "core/project/choice_names.h"

namespace fushi {

// Spelt as those of choice_names.h are. Never change one.

inline constexpr std::array stylePartNames{"UP1",          "UP2", "DOWN1", "DOWN2", "ATARI",  "KOBUSHI",
                                           "KOBUSHI_DOWN", "RUN", "RISE",  "FALL",  "VIBRATO"};
inline constexpr std::array measureNames{"per_transition",  "zeta",       "omega",        "position_ms",
                                         "magnitude_cents", "peak_cents", "width_ms",     "valley_db",
                                         "valley_lag_ms",   "rate_hz",    "extent_cents", "turns"};
inline constexpr std::array transitionNames{"opening", "rise", "fall", "repeat"};
inline constexpr std::array traceQuantityNames{"ornament", "pitch", "power"};

} // namespace fushi
