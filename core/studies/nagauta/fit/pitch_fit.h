#pragma once

#include "core/studies/nagauta/fit/phrase_fit.h"

namespace fushi {

/// The notes as sung, with their graces but not their power. Phrases are fitted in parallel. Advances the
/// progress by the notes' count. Throws Cancelled.
Score fitPitch(const Score& marked, const PitchTrack& track, const NagautaSettings& settings,
               GraceSearch search, Progress& progress);

/// Fits notes again that have been fitted once, holding their steps' shapes and keeping their marks.
Score refitPitch(const Score& fitted, const PitchTrack& track, const NagautaSettings& settings,
                 Progress& progress);

} // namespace fushi
