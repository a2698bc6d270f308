#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"
#include "core/studies/nagauta/maths/nagauta_settings.h"

namespace fushi {

class Progress;

/// The same notes sung without ornaments, one for each of the notes to be fitted.
struct PlainSinging {
    Score notes;
    const PitchTrack* track;
};

/// Where the score's notes lie in a plain take, which may have notes of its own. Nothing if it sings
/// something else. Throws Cancelled.
std::optional<Score> notesInPlainTake(const Score& score, const Score& ownNotes, const PitchTrack& plain,
                                      Progress& progress);

struct DifferentialFit {
    Score notes;
    /// The plain singing without its vibrato, in the notes' time and tuning, on the frames of their track.
    /// The singing less this is the paper's differential pattern.
    PitchTrack alignedPlain;
};

/// The paper's way. Both takes are aligned at each step's onset, and graces are fitted to their difference.
/// `fitted` comes from `fitPitch`, which has found the onsets. Advances the progress by twice the notes'
/// count.
DifferentialFit fitAgainstPlain(const Score& fitted, const PitchTrack& track, const PlainSinging& plain,
                                const NagautaSettings& settings, Progress& progress);

} // namespace fushi
