#pragma once

#include "core/music/pitch_track.h"

namespace fushi {

/// A phrase's pitch every 5 ms, and the centre about which its vibrato swings. The vibrato is often wider
/// than a step of the scale, so every crossing and every mean is taken on the centre.
struct CentreLine {
    static constexpr double stepSeconds = 0.005;

    double startSeconds = 0;
    std::vector<double> sungCents; ///< NaN where unvoiced
    std::vector<double> cents;     ///< bridged where unvoiced; empty if too little is voiced

    /// The vibrato is demodulated at the phrase's strongest rate, smoothed, and taken off.
    static CentreLine of(const PitchTrack& track, TimeSpan span);

    int count() const { return static_cast<int>(cents.size()); }
    double timeOf(int frame) const { return startSeconds + frame * stepSeconds; }
    int frameAt(double seconds) const
    {
        return static_cast<int>(std::clamp((seconds - startSeconds) / stepSeconds + 0.5, 0.0, count() - 1.0));
    }
};

} // namespace fushi
