#pragma once

#include "core/pitch/pitch_excerpt.h"
#include "core/pitch/pitch_settings.h"

namespace fushi {

struct PitchCandidate {
    float cents = 0;
    float centsPerSecond = 0;
    float salience = 0; ///< see harmonic_salience.h
};

/// What may be sounding at one hop.
struct HopCandidates {
    std::vector<PitchCandidate> candidates; ///< the most salient first
    float powerDb = 0;
    float hissDb = 0; ///< the power of a white noise as high as the spectrum's median
};

/// The peaks of harmonic salience at each hop of the excerpt.
///
/// A short window follows graces and a long one resolves low voices and hears through noise. Each gives every
/// pitch the salience of its best chirp rate, and the two are averaged.
std::vector<HopCandidates> findPitchCandidates(const PitchExcerpt& excerpt, const PitchSettings& settings);

} // namespace fushi
