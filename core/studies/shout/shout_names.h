#pragma once

#include "core/project/choice_names.h"

namespace fushi {

// Spelt as those of choice_names.h are. Never change one.

inline constexpr std::array plainSourceNames{"none", "take", "own_phrases", "recording"};
inline constexpr std::array roughnessNames{"subharmonics", "noise"};
inline constexpr std::array voiceKindNames{"modulation", "subharmonics", "noise",
                                           "clear",      "unjudged",     "too_short"};

} // namespace fushi
