#pragma once

#include "core/studies/nagauta/fit/plain_take.h"

namespace fushi {

/// A run of a score's notes as they are sung.
struct FittedPassage {
    Score notes;
    TimeSpan replaced; ///< the stretch of the old score that they stand for
    NagautaSettings settings;
    std::optional<PitchTrack> alignedPlain{};
};

enum class SharedSettings { Fit, Keep };

/// The notes that a fit of the span changes: those that touch it, and the next if its first FURI may.
IndexRange notesToFit(const Score& score, TimeSpan span);

/// Fits the pitch and power of these notes, with the notes on both sides as their context. `plain`, if given,
/// has a note for each of the score's. Throws Cancelled.
FittedPassage fitPassage(const Score& score, IndexRange chosen, const PitchTrack& track,
                         const NagautaSettings& settings, SharedSettings shared,
                         const std::optional<PlainSinging>& plain, Progress& progress);

} // namespace fushi
