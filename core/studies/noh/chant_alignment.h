#pragma once

#include "core/alignment/aligner.h"
#include "core/project/input_kinds.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// The phone model that a take is aligned with.
struct PhoneModelChoice {
    QString path; ///< absolute; empty for the built-in model

    bool operator==(const PhoneModelChoice&) const = default;
};

extern const InputKind phoneModelInput;

struct AlignedChant {
    NohPhones phones; ///< as they were, if it failed
    PhoneModel singer;
    bool hasFailed = false;
    QString remark; ///< for users: why it failed, or which phrases seem not to be what is sung
    Inputs inputs{};
};

/// Finds the take's phones in its recording; fixed boundaries stay. The take needs phones and a pitch track.
/// Throws Cancelled.
AlignedChant alignChant(const Take& take, const AudioPointer& audio, const PhoneModel& model,
                        Adaptation adaptation, Progress& progress);

/// Corrections of the pitch are not among them: they hardly move a boundary, and are mostly made afterwards.
Inputs inputsOfAlignment(const Take& take);
void adoptAlignment(Take& take, const AlignedChant& aligned);
/// The take's own model, or the built-in one. Throws FileError.
PhoneModel phoneModelOf(const Take& take);

} // namespace fushi
