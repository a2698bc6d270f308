#pragma once

#include "core/signal/index_range.h"
#include "core/signal/time_span.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace fushi {

/// What the tracker may find at a frame besides its pitch.
enum class Finding {
    Accompanied,  ///< instruments sound there or nearby
    Unison,       ///< several sing one melody; the pitch is the one that they share
    Parts,        ///< several sing different pitches, and none is given
    AboveCeiling, ///< the voice is higher than the tracker was told to look
    BelowFloor,
};
inline constexpr int findingCount = 5;

struct PitchFrame {
    float f0Hz = 0;            ///< 0 where unvoiced
    float powerDb = -120;      ///< see decibels.h
    float confidence = 0;      ///< 0 … 1
    std::uint8_t findings = 0; ///< a bit for each Finding

    bool isVoiced() const { return f0Hz > 0; }
    bool has(Finding finding) const { return (findings >> static_cast<int>(finding) & 1) != 0; }
    void add(Finding finding) { findings |= 1 << static_cast<int>(finding); }
    /// Gives it a pitch that is not the tracker's, whose doubts then no longer apply.
    void overrule(float hz)
    {
        f0Hz = hz;
        confidence = hz > 0 ? 1 : 0;
        findings &= 1 << static_cast<int>(Finding::Accompanied);
    }
    bool operator==(const PitchFrame&) const = default;
};

/// Frames of a grid that starts at time zero.
using FrameRange = IndexRange;

/// The frames whose times lie in the span, both ends included.
FrameRange gridFramesWithin(TimeSpan span, double stepSeconds);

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

    bool has(Finding finding) const;
    /// The unbroken runs of frames that have it.
    std::vector<FrameRange> runsOf(Finding finding) const;

    /// A step for each voiced frame in the span.
    double voicedSecondsIn(TimeSpan span) const;
    /// The median of the voiced frames in the span, if there are any.
    std::optional<double> medianF0Hz(TimeSpan span) const;
    std::optional<double> medianVoicedPowerDb(TimeSpan span) const;

    bool operator==(const PitchTrack&) const = default;
};

/// The pitch of one track with the power and the accompaniment of another, for as long as either lasts.
PitchTrack withPowerOf(PitchTrack pitch, const PitchTrack& measured);

} // namespace fushi
