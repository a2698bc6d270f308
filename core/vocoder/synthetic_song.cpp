#include "core/vocoder/synthetic_song.h"

#include "core/music/cents.h"
#include "core/signal/noise.h"
#include "core/vocoder/sung_audio.h"

#include <cmath>

namespace fushi {

Song syntheticSong(const std::function<double(double)>& f0HzAt,
                   const std::function<double(double)>& powerDbAt, std::uint64_t singer)
{
    constexpr int sampleRate = 44100;
    constexpr double driftKnotsPerSecond = 3;
    constexpr double driftCents = 25;
    constexpr double driftDb = 2.5;
    const auto drift = [singer](double seconds, std::uint64_t seed) {
        return smoothNoiseAt(driftKnotsPerSecond * std::max(seconds, 0.0), seed + 2 * singer);
    };
    return {
        .voice = builtInVowel(sampleRate),
        .f0Hz =
            [=](double seconds) { return f0HzAt(seconds) * centsToRatio(driftCents * drift(seconds, 1)); },
        .gain =
            [=](double seconds, const VoiceFrame& frame) {
                return f0HzAt(seconds) > 0
                           ? gainToReach(powerDbAt(seconds) + driftDb * drift(seconds, 2), frame)
                           : 0;
            }};
}

AudioPointer withTail(const Song& song, double endSeconds)
{
    constexpr double tailSeconds = 0.4;
    return sungAudio(song, std::llround((endSeconds + tailSeconds) * song.sampleRate()));
}

} // namespace fushi
