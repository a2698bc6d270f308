#pragma once

#include "core/alignment/utterance.h"

namespace fushi {

/// What the sound says of one aligned phone.
struct PhoneEvidence {
    int frameCount = 0; ///< 0 if it is not sung
    float mismatch = 0; ///< for each frame: 0 if no phone would suit it better, and more the worse it does
    float margin =
        0; ///< how much less likely, as a log, the best alignment is that starts it clearly elsewhere
    bool followsFiller = false; ///< sound that is not in the text lies just before it
};

/// For a phone of a phrase, on average. On test songs, slowed and not, true phrases had 0.09 to 0.46, and
/// false ones 0.59 or more.
inline constexpr float mostPhraseMismatch = 0.5F;

/// One for each phone. A start that the user has fixed is beyond doubt.
std::vector<PhoneDoubt> doubtsOf(std::span<const WrittenPhone> text, std::span<const PhoneEvidence> evidence);

} // namespace fushi
