#pragma once

#include "core/pitch/pitch_contour.h"
#include "core/pitch/pitch_excerpt.h"

#include <algorithm>

namespace fushi {

/// What the harmonics say about one tick of a contour.
struct HarmonicReading {
    float errorCents = 0;    ///< the true pitch less the contour's
    float precision = 0;     ///< of the error, in 1/cent²
    float harmonicPower = 0; ///< the mean square of what repeats along the contour
    float power = 0;         ///< the mean square of everything

    float harmonicity() const { return power > 0 ? std::clamp(harmonicPower / power, 0.0F, 1.0F) : 0; }
};

/// Measures a contour against the signal, at each of its ticks.
///
/// With φ the contour's phase in cycles, harmonic k has the envelope cₖ = ⟨x·exp(−2πikφ)⟩. The mean is taken
/// over whole cycles of φ, which cancels the other harmonics however fast the pitch moves. If the true pitch
/// is 1 + ε times the contour's, cₖ turns by 2πkε in each cycle. The harmonics' values of ε are averaged with
/// the weights k²|cₖ|²/Nₖ, where the noise Nₖ is what the common ε leaves unexplained of cₖ's change.
std::vector<HarmonicReading> demodulateHarmonics(const PitchExcerpt& excerpt, const PitchContour& contour,
                                                 int harmonicCount);

inline constexpr int mostDemodulatedHarmonics = 12;

} // namespace fushi
