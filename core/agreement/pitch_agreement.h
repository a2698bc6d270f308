#pragma once

#include "core/agreement/disagreement.h"
#include "core/music/pitch_curve.h"

#include <vector>

namespace fushi {

/// Counts of the reference's frames, for mir_eval's melody measures (Raffel et al., ISMIR 2014).
struct PitchAgreement {
    int voicedCount = 0;
    int unvoicedCount = 0;
    int rightPitches = 0;
    int rightChromas = 0;                      ///< right in some octave
    int falseAlarms = 0;                       ///< voiced in the other alone
    std::vector<double> errorsCents{};         ///< without their signs, wherever both are voiced
    std::vector<Disagreement> disagreements{}; ///< one for each run of frames

    void pool(const PitchAgreement& more);
};

/// The other curve is read at the reference's times: interpolated in cents, and voiced if its frame before
/// is. A curve with no unvoiced point at all has left those frames out, as Tony does, so its gaps are
/// unvoiced. In any other reference a gap is not counted.
PitchAgreement agreementOfPitch(const PitchCurve& reference, const PitchCurve& other);

} // namespace fushi
