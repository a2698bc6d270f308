#pragma once

#include "core/alignment/augmentation.h"
#include "core/alignment/phone_model.h"

namespace fushi {

struct LabelledFeatures {
    PhoneFeatures features;
    std::vector<TimedPhone> phones; ///< in order; any time between them is a pause
    bool isSung = true;             ///< only sung phones tell how long each usually lasts, if there are any
};

/// A model of every phone that occurs often enough, by expectation maximisation with splitting. The states
/// share each phone's frames as `forEachState` says. Advances the progress by 1. Throws Cancelled.
PhoneModel trainMixtures(std::span<const LabelledFeatures* const> examples, const FeatureKind& kind,
                         int mostGaussians, Progress& progress);

} // namespace fushi
