#pragma once

#include <string>
#include <vector>

namespace fushi {

inline constexpr auto pausePhone = "sil";

enum class PhoneClass {
    Vowel, ///< and the moraic N, which is held as one
    VoicedConsonant,
    UnvoicedConsonant,
    Pause,
};

/// By the spelling of Japanese phone sets. An unknown phone is a voiced consonant.
PhoneClass classOf(const std::string& phone);

/// The names under which a model may have the phone, the best first: `a:` may be `a`, and `cl` may be `q`.
std::vector<std::string> spellingsOf(const std::string& phone);

} // namespace fushi
