#pragma once

#include "core/alignment/aligner.h"

namespace fushi {

/// Some phones of a take's text, and the time that they are looked for in.
struct AlignmentScope {
    IndexRange rows;
    TimeSpan span;
    /// Whether most of their present times are right, so that the singer can be learnt from those at once.
    bool isRoughlyRight = false;
    Leeway leeway = Leeway::UnsungPhrases;
};

/// A take's text, as far as it has been aligned.
struct TakeText {
    std::vector<WrittenPhone> phones;
    std::vector<std::optional<AlignedPhone>> places; ///< one for each
    std::vector<TimeSpan> notInText;
};

struct AlignedPassage {
    std::vector<AlignedPhone> phones; ///< of the scope; none if they cannot fit it
    std::vector<PhoneModel> singers;
};

/// Aligns the scope alone, in a time that does not grow with the take. The singers are first learnt from the
/// phones around it. Throws Cancelled.
AlignedPassage alignPassage(const TakeText& text, const AlignmentScope& scope, const AudioSource& voice,
                            const PitchTrack& track, const PhoneModel& model, Adaptation adaptation,
                            Progress& progress);

} // namespace fushi
