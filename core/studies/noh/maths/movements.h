#pragma once

#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/drifting_scale.h"

namespace fushi {

enum class SegmentKind { None, Staying, Transition, Floating };

/// A change of pitch that the score prescribes. Between two, the line stays.
struct Movement {
    SegmentKind kind = SegmentKind::Transition;
    int row = 0;
    int slot = 0; ///< the row's pitch that it ends on
    double fromSemitones = 0;
    double peakSemitones = 0; ///< of a float
    double toSemitones = 0;
    FrameRange frames; ///< both ends lie on the scale
};

/// The phrase's movements in order, each over the frames of its phone, where its search starts. The phrase
/// must have been timed and have pitches in all its rows.
std::vector<Movement> writtenMovements(const NohPhones& phones, IndexRange rows,
                                       const std::vector<std::vector<NohPitch>>& pitches,
                                       const CentreLine& centre);

/// Finds where each is sung. One that does not start in its vowel may in the consonant before, and one that
/// does not end there may in the next syllable. An extent that the user has set is taken as it is.
std::vector<Movement> sungMovements(std::vector<Movement> written, const NohPhones& phones, IndexRange rows,
                                    const CentreLine& centre, const DriftingScale& scale);

} // namespace fushi
