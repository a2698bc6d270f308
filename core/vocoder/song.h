#pragma once

#include "core/vocoder/voice.h"

#include <functional>

namespace fushi {

/// What the synthesiser sings: a voice, and the pitch and power to give it. It never changes once made, and
/// its functions are called from several threads.
struct Song {
    static constexpr double shortestFrameSeconds = 0.001;
    static constexpr double defaultFrameSeconds = 0.005;

    std::shared_ptr<const Voice> voice;
    /// 0 where the voice only whispers.
    std::function<double(double seconds)> f0Hz;
    /// A factor on the frame's amplitude. Without this function the voice keeps its own power.
    std::function<double(double seconds, const VoiceFrame& frame)> gain{};
    double frameSeconds = defaultFrameSeconds;

    int sampleRate() const { return voice->layout().sampleRate; }
};

/// The gain that gives the frame that power. Breath and silence are never raised, and a weak voice only so
/// far, or the pauses of a recording would roar.
double gainToReach(double powerDb, const VoiceFrame& frame);

/// The time of the song's next glottal pulse: one cycle of its pitch later. Where it is unvoiced this ticks
/// on a fixed grid, so every voiced stretch starts the same way whatever came before.
double nextPulseSeconds(const Song& song, double pulseSeconds);

} // namespace fushi
