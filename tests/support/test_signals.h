#pragma once

#include "core/music/pitch_track.h"
#include "core/signal/audio_source.h"
#include "core/signal/mean_square.h"

#include <functional>

namespace fushi::test {

using Contour = std::function<double(double seconds)>;

/// Harmonics that fall by 6 dB an octave up to 3.6 kHz, at an RMS of 0.1, made without the vocoder.
std::vector<float> harmonicTone(const Contour& f0Hz, double seconds, int sampleRate);

/// The track that such a tone truly has.
PitchTrack exactTrack(const Contour& f0Hz, double seconds);

/// By the Voice method, which follows any periodic sound.
PitchTrack trackedPitch(const std::vector<float>& samples, int sampleRate);

/// The mean square, in dB, of the part at that frequency, under a Hann window.
double partialDb(std::span<const float> samples, int sampleRate, double hz);
/// The largest step from one sample to the next.
double largestStep(std::span<const float> samples);

} // namespace fushi::test
