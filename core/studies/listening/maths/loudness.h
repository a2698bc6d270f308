#pragma once

#include "core/signal/audio_source.h"

#include <optional>

namespace fushi {

inline constexpr double stimulusLoudnessLufs = -23;

/// Integrated loudness after EBU R 128, as one channel; nothing for silence. A sound too short for its blocks
/// of 400 ms is measured as if repeated.
std::optional<double> loudnessLufs(std::span<const float> samples, int sampleRate);

/// The sound at `stimulusLoudnessLufs`, with fades of 10 ms; nothing if it is silent.
std::optional<std::vector<float>> matchedInLoudness(const AudioSource& audio);

/// What all of a test's sounds are turned down by together, so that the highest peak among them cannot clip.
double commonGain(double highestPeak);

/// Two seconds of a plain hum at `stimulusLoudnessLufs`, to set the volume by. It is none of the test's
/// sounds, which would give that one a head start.
AudioPointer volumeCheckSound();

} // namespace fushi
