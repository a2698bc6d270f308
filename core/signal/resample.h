#pragma once

#include "core/signal/audio_source.h"

namespace fushi {

/// `count` samples of the audio at another rate, from sample `first` of that rate, with no delay.
/// Stretches read separately join without a seam.
std::vector<float> readResampled(const AudioSource& audio, int sampleRate, SampleIndex first,
                                 SampleIndex count);

/// The audio at another rate, resampled as it is read.
AudioPointer resampled(AudioPointer audio, int sampleRate);

} // namespace fushi
