#pragma once

#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/chorus/maths/chorus_frames.h"

#include <span>

namespace fushi {

enum class GuideKind {
    /// The paper's least squares of the sung contour less the model's.
    Recorded,
    /// The guide hears the singer too, and echoes her slow errors, which least squares would take for a pull.
    /// So only what an autoregression cannot predict of the error is minimised.
    Live,
};

/// One model for all the takes. Each needs a score, and together they need `leastSungSeconds` with it.
///
/// The contour is linear in the coupling, which is solved for exactly. α and the stiffness are searched on a
/// grid that spans all that a voice can do, and then refined. The intervals come from leaving out each second
/// in turn, so they allow for errors that last.
SpringFit fitSprings(std::span<const ChorusFrames> takes, GuideKind guide = GuideKind::Recorded);

} // namespace fushi
