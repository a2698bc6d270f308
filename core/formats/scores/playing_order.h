#pragma once

#include "core/formats/scores/written_part.h"

namespace fushi {

struct PlayedMeasure {
    std::size_t index;
    int pass; ///< from 1
    double startQuarters = 0;
    double quarters = 0;
};

/// The measures as written, or with their repeats, da capo and dal segno played out. That is a doubt where
/// there are any, and they are played out unless there are only repeats. Throws FileError.
std::vector<PlayedMeasure> playingOrder(Reading& reading, const std::vector<WrittenMeasure>& measures);

} // namespace fushi
