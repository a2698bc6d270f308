#pragma once

#include "core/project/input_kinds.h"
#include "core/studies/noh/alignment_scopes.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// The phone model that a take is aligned with.
struct PhoneModelChoice {
    QString path; ///< absolute; empty for the built-in model

    bool operator==(const PhoneModelChoice&) const = default;
};

extern const InputKind phoneModelInput;

struct AlignedChant {
    Chant chant;                     ///< as it was, if it failed
    std::vector<PhoneModel> singers; ///< by `singerAt`
    QString failure{};               ///< for users; empty if there was none
};

/// Finds the scope's phones in the recording; fixed boundaries stay. The take needs phones and a pitch track.
/// Throws Cancelled.
AlignedChant alignChant(const Take& take, const AudioPointer& audio, const PhoneModel& model,
                        Adaptation adaptation, const AlignmentScope& scope, Progress& progress);
/// The number of the row's singer.
int singerAt(const NohPhones& phones, int row);

/// What is to be checked, in the order of the text: the rows around a run of doubtful boundaries, or a phrase
/// that is unlike its sound or was not found.
struct DoubtfulPlace {
    IndexRange rows;
    PhoneDoubt doubt;
};
std::vector<DoubtfulPlace> doubtfulPlaces(const NohPhones& phones, IndexRange rows);
/// For users: the phrases among the rows that were not found or may be wrong. Empty if there are none.
QString explainDoubtfulPhrases(const NohPhones& phones, IndexRange rows);

/// For users: why the edge cannot be at that time. Empty if it can.
QString explainNoRoom(const NohPhones& phones, PhoneEdge edge, double seconds, double takeEndSeconds);

/// Corrections of the pitch are not among them: they hardly move a boundary, and are mostly made afterwards.
Inputs inputsOfAlignment(const Take& take);
void adoptAlignment(Take& take, const AlignedChant& aligned);
/// The take's own model, or the built-in one. Throws FileError.
PhoneModel phoneModelOf(const Take& take);

} // namespace fushi
