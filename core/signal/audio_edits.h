#pragma once

#include "core/signal/audio_source.h"
#include "core/signal/time_span.h"

namespace fushi {

/// The audio from that time on; a negative time puts silence before it.
AudioPointer startingAt(AudioPointer audio, double seconds);
/// That span of the audio, with silence where it has none.
AudioPointer excerptOf(AudioPointer audio, TimeSpan span);

AudioPointer amplified(AudioPointer audio, double gain);
/// The sum of sounds of one rate, as long as the first.
AudioPointer summed(std::vector<AudioPointer> parts);
/// The first less the second.
AudioPointer without(AudioPointer whole, AudioPointer part);

inline constexpr double spliceFadeSeconds = 0.015;

/// Whether the two sounds of a splice have a waveform in common, which decides the shape of the cross-fade.
enum class Splice { Unrelated, InPhase };

/// The original, with the other's samples within the spans, which are in order. The two have one rate, and
/// are cross-faded just inside each span.
AudioPointer spliced(AudioPointer original, AudioPointer other, std::vector<TimeSpan> spans,
                     Splice kind = Splice::Unrelated);

} // namespace fushi
