#pragma once

#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/chorus/maths/chorus_frames.h"

#include <span>

namespace fushi {

enum class SpringMethod {
    /// The paper's least squares of the sung contour less the model's. The model can only trail the score, so
    /// for a singer who changes note as early as the score does, the best springs are infinitely stiff.
    Paper,
    /// The score changes note when the singer does, at times that are fitted too. Errors far beyond a quarter
    /// tone, such as ornaments and consonants, count less than their squares.
    OwnTiming,
    /// As `OwnTiming`, but the guide hears the singer too, and echoes her slow errors, which would be taken
    /// for
    /// a pull. So only what an autoregression cannot predict of the error is minimised.
    Live,
};

/// One model for all the takes. Each needs a score, and together they need `leastSungSeconds` with it.
///
/// The search starts from a grid that spans all that a voice can do. The intervals come from leaving out each
/// second in turn, so they allow for errors that last.
SpringFit fitSprings(std::span<const ChorusFrames> takes, SpringMethod method = SpringMethod::OwnTiming);

/// The couplings that a singer with these dynamics has with 19 `ShiftedGuides`. By chance, the real guide's
/// would be above them all once in 20 times. Nothing if no take has enough notes.
std::optional<Likeness> shiftedLikeness(std::span<const ChorusFrames> takes, const Springs& springs,
                                        SpringMethod method = SpringMethod::OwnTiming);

/// The RMSE of a take that the springs were not fitted to. Only the times of her steps are fitted to it.
double heldOutRmseCents(const ChorusFrames& take, const Springs& springs, SpringMethod method);

} // namespace fushi
