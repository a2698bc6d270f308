#pragma once

#include "core/studies/noh/maths/melody_line.h"

namespace fushi {

/// A syllable that two performers both sing.
struct SharedSyllable {
    std::string label; ///< its kana, after the kanji that start with it
    std::array<TimeSpan, 2> spans;
};

/// Those of a phrase of the first take that the second has too, anywhere in its text.
std::vector<SharedSyllable> sharedSyllables(const NohPhones& first, IndexRange phrase,
                                            const NohPhones& second);

/// The second performer's time at the same place in the same syllable as the first's; NaN outside those.
double secondTimeAt(const std::vector<SharedSyllable>& shared, double firstSeconds);

} // namespace fushi
