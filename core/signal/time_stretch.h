#pragma once

#include "core/signal/audio_source.h"

namespace fushi {

/// The audio at a speed below 1 and its own pitch, by waveform-similarity overlap-add (Verhelst and Roelands
/// 1993): each grain is taken from near its place in time, where it best continues the grain before it.
/// It needs no pitch, so it suits an accompanied voice too. Reading on from the last read is seamless.
AudioPointer slowed(AudioPointer audio, double speed);

} // namespace fushi
