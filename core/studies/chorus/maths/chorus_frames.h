#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"

namespace fushi {

/// A singer, the guide and the score on one grid, in cents, in the singer's time and octave. All three are
/// smoothed alike over 30 ms, which leaves the model between them as it was.
struct ChorusFrames {
    static constexpr double stepSeconds = 0.01;
    /// Fewer than this say nothing about a singer.
    static constexpr double leastSungSeconds = 2;

    double startSeconds = 0;
    std::vector<double> sung;  ///< NaN where unvoiced, or far from the score
    std::vector<double> guide; ///< likewise
    std::vector<double> score; ///< through a short rest it holds; NaN in a long one
    /// The singing between breaths. Each starts with a sung frame, and has the score throughout if any has.
    std::vector<FrameRange> phrases;

    int count() const { return static_cast<int>(sung.size()); }
    double timeOf(int frame) const { return startSeconds + frame * stepSeconds; }
    /// In which both this and the singer have a pitch.
    double secondsSungWith(const std::vector<double>& other) const;
};

/// Something in another time than the singer's.
template <typename Value>
struct Shifted {
    const Value& value;
    double aheadSeconds = 0; ///< its time less the singer's
};

/// The span is in the singer's time. The score may be empty.
ChorusFrames chorusFrames(const PitchTrack& sung, Shifted<PitchTrack> guide, Shifted<Score> score,
                          TimeSpan span);

/// The track's pitch in cents at each step from that time on; NaN where unvoiced.
std::vector<double> centsAtSteps(const PitchTrack& track, double startSeconds, int count);

} // namespace fushi
