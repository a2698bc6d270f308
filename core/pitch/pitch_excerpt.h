#pragma once

#include "core/signal/audio_source.h"

namespace fushi {

/// A stretch of a recording as the tracker hears it: at 8 kHz, without DC and rumble.
///
/// The search for the pitch looks at it once in each hop, and the refinement once in each tick.
/// Hop 0, tick 0 and sample 0 are the same moment.
struct PitchExcerpt {
    static constexpr int sampleRate = 8000;
    static constexpr int samplesPerTick = 8;
    static constexpr int ticksPerHop = 10;
    static constexpr int samplesPerHop = samplesPerTick * ticksPerHop;
    static constexpr double tickSeconds = 0.001;
    static constexpr double hopSeconds = 0.01;
    /// The resampler passes nothing above this unharmed.
    static constexpr double bandwidthHz = 3700;

    int firstHop = 0; ///< counted from the start of the recording, and possibly outside it
    std::vector<float> samples;

    static PitchExcerpt read(const AudioSource& audio, int firstHop, int hopCount, double floorHz);

    /// A high-pass that halves the amplitude at the cutoff and delays nothing.
    void cutBelow(double cutoffHz);

    int hopCount() const { return static_cast<int>(samples.size()) / samplesPerHop; }
    int tickCount() const { return static_cast<int>(samples.size()) / samplesPerTick; }
};

} // namespace fushi
