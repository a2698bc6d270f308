#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

enum class LineLayout {
    Stacked, ///< each performer in his own lane and time, from the phrase's start
    Aligned, ///< in one lane, with the second's syllables at the first's times
};

/// Two performers' lines for one phrase of the first's, in cents from 131 Hz as in the paper.
struct LineComparison {
    Lanes lanes; ///< none if the two share no timed syllable there
    TimeSpan span{0, 1};
    QByteArray table;
};

LineComparison compareLines(const Take& first, IndexRange phrase, const Take& second, LineLayout layout);

} // namespace fushi
