#pragma once

#include "core/alignment/aligner.h"
#include "core/project/take.h"

namespace fushi {

struct AlignedChant {
    NohPhones phones; ///< as they were, if it failed
    PhoneModel singer;
    bool hasFailed = false;
    QString remark; ///< for users: why it failed, or which phrases seem not to be what is sung
};

/// Finds the take's phones in its recording; fixed boundaries stay. The take needs phones and a pitch track.
/// Throws Cancelled.
AlignedChant alignChant(const Take& take, const AudioPointer& audio, const PhoneModel& model,
                        Adaptation adaptation, Progress& progress);

/// The take's own model, or the built-in one. Throws FileError.
PhoneModel phoneModelOf(const Take& take);

} // namespace fushi
