#pragma once

#include "core/signal/audio_source.h"
#include "core/vocoder/song.h"

#include <cstdint>

namespace fushi {

/// That pitch and power on the built-in vowel, with a singer's slow drift in both. Each singer drifts in
/// another way. It is silent where the pitch is 0.
Song syntheticSong(const std::function<double(double seconds)>& f0HzAt,
                   const std::function<double(double seconds)>& powerDbAt, std::uint64_t singer = 0);
/// The song up to that time, and a little silence after it.
AudioPointer withTail(const Song& song, double endSeconds);

} // namespace fushi
