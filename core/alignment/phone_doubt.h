#pragma once

#include <array>

namespace fushi {

/// How far a phone's place can be relied on, from the best to the worst.
enum class PhoneDoubt {
    None,
    Boundary, ///< its start would be nearly as good elsewhere, or the sound there is unlike the phones
    Phrase,   ///< the sound is unlike its whole phrase
    Unsung,   ///< its phrase was not found in the recording
};

/// In files and tables; never change one.
inline constexpr std::array phoneDoubtNames{"", "doubtful", "doubtful_phrase", "unsung"};

} // namespace fushi
