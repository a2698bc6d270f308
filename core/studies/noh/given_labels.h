#pragma once

#include "core/alignment/augmentation.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// A chant's rows with the times of somebody's labels.
struct LabelledPhones {
    NohPhones phones; ///< those that the labels lack have no time
    int labelCount = 0;
    int matchedCount = 0; ///< of the labels
    /// For users: where the labels and the text first differ. Empty if they never do.
    QString difference{};
};

/// The labels may be phones, in any usual spelling, or kana. Their boundaries become fixed ones; those inside
/// a label of kana are free, and evenly spaced.
LabelledPhones withTimesOf(const NohPhones& phones, std::span<const TimedPhone> labels);

/// The labelled rows replace the chant's, and the other sound that an alignment found goes with the old ones.
void adoptLabels(Chant& chant, const LabelledPhones& labelled);

/// A text for labels that come without one. A pause starts a phrase.
Chant chantOfLabels(std::span<const TimedPhone> labels);

} // namespace fushi
