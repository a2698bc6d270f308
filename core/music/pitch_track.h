#pragma once

#include "core/signal/time_span.h"

#include <optional>
#include <vector>

namespace fushi {

struct PitchFrame {
    float f0Hz = 0;       ///< 0 where unvoiced
    float powerDb = -120; ///< see decibels.h
    float confidence = 0; ///< 0 … 1

    bool isVoiced() const { return f0Hz > 0; }
    bool operator==(const PitchFrame&) const = default;
};

/// Frames `first` … `end` − 1 of a grid that starts at time zero.
struct FrameRange {
    int first = 0;
    int end = 0;

    int count() const { return end - first; }

    /// The frames whose times lie in the span, both ends included.
    static FrameRange within(TimeSpan span, double stepSeconds);
};

/// Pitch and power at equal steps. Frame i is centred on i × stepSeconds.
struct PitchTrack {
    double stepSeconds = 0.005;
    std::vector<PitchFrame> frames;

    int frameCount() const { return static_cast<int>(frames.size()); }
    double timeOf(int frame) const { return frame * stepSeconds; }
    /// Those of this track's frames that lie in the span.
    FrameRange framesWithin(TimeSpan span) const;

    /// Interpolated between voiced frames; 0 where the nearest frame is unvoiced or missing.
    double f0HzAt(double seconds) const;
    double powerDbAt(double seconds) const;

    /// A track that came without power has one level in every voiced frame, and silence in the others.
    bool isPowerMadeUp() const;

    /// The median of the voiced frames in the span, if there are any.
    std::optional<double> medianF0Hz(TimeSpan span) const;
    std::optional<double> medianVoicedPowerDb(TimeSpan span) const;

    bool operator==(const PitchTrack&) const = default;
};

/// The pitch of one track with the power of another, for as long as either lasts.
PitchTrack withPowerOf(PitchTrack pitch, const PitchTrack& measured);

} // namespace fushi
