#pragma once

#include "core/alignment/aligner.h"
#include "core/alignment/augmentation.h"

#include <functional>

namespace fushi {

/// A recording with its phones, timed or not.
struct TrainingRecording {
    std::function<AudioPointer()> open; ///< called from any thread, and perhaps several times
    std::vector<TimedPhone> timed;      ///< without pauses
    std::vector<WrittenPhone> text;     ///< if there are no times
};

struct TrainingOptions {
    FeatureKind features;
    int mostGaussians = 32;
    int variants = 2; ///< of each timed recording, by `sungByAnother`; an untimed one gets half as many
};

/// Trains on the timed recordings, aligns the others with that, and trains on all. Without any timed ones it
/// starts from even lengths. The result is the same on any number of cores. Throws Cancelled.
PhoneModel trainPhoneModel(std::span<const TrainingRecording> recordings, const TrainingOptions& options,
                           Progress& progress);

} // namespace fushi
