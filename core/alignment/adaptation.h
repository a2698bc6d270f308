#pragma once

#include "core/alignment/phone_model.h"

namespace fushi {

/// Frames that an alignment has given to one phone.
struct HeardPhone {
    const PhoneFeatures* features;
    int hmm;
    FrameRange frames;
    int mostEdgeFrames = usualEdgeFrames;
    double weight = 1;
};

/// The model with its means moved to the singer by MLLR (Leggetter and Woodland 1995), and then each a little
/// further by MAP.
///
/// Each class of phone has an affine transform, block-diagonal over the statics and each order of deltas. Row
/// i solves (Gᵢ + τI) wᵢ = kᵢ + τw⁰ᵢ: the prior w⁰ is the transform of all phones together, whose own is the
/// identity, so a few seconds of singing are safe.
PhoneModel adaptedModel(const PhoneModel& model, std::span<const HeardPhone> heard);

} // namespace fushi
