#pragma once

#include "core/alignment/phone_doubt.h"
#include "core/alignment/phone_features.h"

#include <string>

namespace fushi {

/// A phone of a text.
struct WrittenPhone {
    std::string name;
    bool startsPhrase = false; ///< so a pause is expected before it; between other syllables one is allowed
    std::optional<double> fixedStartSeconds{};
    std::optional<double> fixedEndSeconds{};
    int singer = 0; ///< counted from 0; each is adapted to separately
};

struct AlignedPhone {
    TimeSpan span; ///< empty if it is not sung, and then between its neighbours
    PhoneDoubt doubt = PhoneDoubt::None;
};

/// What may differ between a text and its recording.
enum class Leeway {
    None,
    OtherSound,    ///< the recording may hold more
    UnsungPhrases, ///< and the text may too, so long as something of it is sung
    NothingSung,   ///< or even if nothing is
};

struct Utterance {
    PhoneFeatures features;
    std::vector<WrittenPhone> text; ///< at least one phone, no pause, and all known to the model
    Leeway leeway = Leeway::UnsungPhrases;
    std::vector<TimeSpan> notInText{};   ///< as the user has marked it
    std::vector<AlignedPhone> aligned{}; ///< one for each phone; none if the text cannot fit the audio
};

/// Ranges of the text's phones.
std::vector<IndexRange> phrasesOf(std::span<const WrittenPhone> text);

} // namespace fushi
