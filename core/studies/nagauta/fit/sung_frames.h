#pragma once

#include "core/music/pitch_track.h"

namespace fushi {

/// A stretch of a pitch track in cents, as the fit sees it.
struct SungFrames {
    double startSeconds = 0;
    double stepSeconds = 0;
    std::vector<float> cents;
    std::vector<float> weights; ///< 1, or 0 for a frame that says nothing

    /// The track's own frames, or every so many of a fine one.
    static SungFrames of(const PitchTrack& track, TimeSpan span);

    int count() const { return static_cast<int>(cents.size()); }
    double timeOf(int frame) const { return startSeconds + frame * stepSeconds; }
    TimeSpan span() const { return {startSeconds, timeOf(count())}; }
    /// The first frame that is not before the time; `count()` if there is none.
    int frameFrom(double seconds) const;
    FrameRange within(TimeSpan span) const
    {
        return {frameFrom(span.startSeconds), frameFrom(span.endSeconds)};
    }
    /// The share of the span that has weight.
    double sungShareOf(TimeSpan span) const;
};

} // namespace fushi
