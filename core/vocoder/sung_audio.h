#pragma once

#include "core/vocoder/song.h"

namespace fushi {

/// The song's first `length` samples, synthesised as they are read, long stretches on all cores. They are
/// the samples that one Synthesiser would stream from the start.
AudioPointer sungAudio(Song song, SampleIndex length);

} // namespace fushi
