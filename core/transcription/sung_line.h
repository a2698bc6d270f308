#pragma once

#include "core/music/pitch_track.h"

#include <vector>

namespace fushi {

/// An unbroken stretch of singing at a fixed step, whatever the step of its track.
struct SungLine {
    static constexpr double stepSeconds = 0.01;

    int firstFrame = 0; ///< counted from time zero
    std::vector<float> cents;
    std::vector<float> levelsDb;
    std::vector<bool> isVoiced; ///< false in a bridged gap, across which the pitch is drawn straight

    static constexpr int framesIn(double seconds) { return static_cast<int>(seconds / stepSeconds + 1e-6); }

    int frameCount() const { return static_cast<int>(cents.size()); }
    int endFrame() const { return firstFrame + frameCount(); }
    /// Where the frame starts. Its values were read half a step later.
    double secondsAt(int frame) const { return (firstFrame + frame) * stepSeconds; }
};

/// The voiced stretches within the span, in order. Gaps up to that length are bridged: by default, only a
/// dropout that is too brief for a consonant.
std::vector<SungLine> sungLines(const PitchTrack& track, TimeSpan span, int bridgedFrames = 2);

} // namespace fushi
