#pragma once

#include "core/music/pitch_track.h"
#include "core/signal/audio_source.h"

namespace fushi {

/// Sets the power of frames whose pitch is known; the first of them is frame `firstFrame` of the audio.
///
/// The power is the variance of the whole band under a triangular window. Each half of the triangle spans a
/// whole number of periods, near 10 ms, so that the pitch leaves no ripple.
void measureFramePower(const AudioSource& audio, double stepSeconds, int firstFrame,
                       std::span<PitchFrame> frames);

} // namespace fushi
