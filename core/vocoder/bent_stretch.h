#pragma once

#include "core/vocoder/bend.h"

namespace fushi {

/// An unbroken stretch of voice that is bent, described at ticks of equal length.
struct BentStretch {
    static constexpr double tickSeconds = 0.0025;

    struct Tick {
        double hz = 0;
        double ratio = 1;      ///< of the new pitch to that
        double gain = 1;       ///< on the amplitude
        double cycles = 0;     ///< φ
        double bentCycles = 0; ///< φ + Δ, where Δ is 0 at the stretch's start
    };

    int firstTick = 0;
    int endTick = 0;
    // An end is faded, unless the next stretch takes over there.
    bool fadesIn = true;
    bool fadesOut = true;
    bool rejoins = true; ///< the voice goes on after it, so the phases must meet
    bool isAccompanied = false;
    std::vector<Tick> ticks; ///< from `marginTicks` before the first to as many after the end

    static constexpr int marginTicks = 80; // room for the windows of the lowest voice

    TimeSpan span() const { return {firstTick * tickSeconds, endTick * tickSeconds}; }
    Tick at(double seconds) const;
    /// The time at which φ has that value.
    double secondsOf(double cycles) const;
};

/// The time axis is dealt with in cells of about this length, so that an edit of any length is heard at once.
inline constexpr double bendCellSeconds = 4;
/// A cell's edge moves by up to this, to where nothing is bent.
inline constexpr double bendCellSlackSeconds = 1;

/// The stretches of one cell, in order.
std::vector<BentStretch> bentStretchesIn(int cell, const PitchTrack& track, const Bend& bend);

} // namespace fushi
