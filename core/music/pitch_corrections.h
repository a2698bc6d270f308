#pragma once

#include "core/music/pitch_track.h"
#include "core/music/shared_list.h"

#include <functional>

namespace fushi {

/// A stretch of pitch that the user has put right. It is kept apart from the analysed track, and in time
/// rather than in that track's frames, so it outlasts any new analysis.
struct PitchCorrection {
    double startSeconds = 0; ///< of the first value
    double stepSeconds = 0.005;
    std::vector<float> f0Hz{}; ///< 0 where erased

    /// Half a step beyond the first value and the last.
    TimeSpan span() const;
    bool operator==(const PitchCorrection&) const = default;
};

/// In order of time. No value of one lies within another.
using PitchCorrections = SharedList<PitchCorrection>;

/// `corrections.size()` if there is none.
int firstCorrectionEndingAfter(const PitchCorrections& corrections, double seconds);

/// Gives the track's frames in the span the pitch of the function, in place of any earlier correction there.
void correctPitch(PitchCorrections& corrections, const PitchTrack& track, TimeSpan span,
                  const std::function<double(double seconds)>& f0HzAt);

/// Gives the span back to the analysis.
void clearCorrections(PitchCorrections& corrections, TimeSpan span);

/// A corrected frame has a confidence of 1, or 0 if it was erased.
PitchTrack withCorrections(PitchTrack track, const PitchCorrections& corrections);

} // namespace fushi
