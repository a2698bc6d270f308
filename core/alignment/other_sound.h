#pragma once

#include "core/signal/audio_source.h"
#include "core/signal/time_span.h"

namespace fushi {

/// The stretches of the span that no phone covers, and in which the recording is not much quieter than during
/// the phones: instruments, calls, other voices and other verses. `phones` are all of the take's, in order.
std::vector<TimeSpan> otherSoundIn(const AudioSource& recording, TimeSpan span,
                                   std::span<const TimeSpan> phones);

} // namespace fushi
