#pragma once

#include "core/music/cents.h"
#include "core/project/take_audio.h"
#include "tests/support/test_signals.h"

#include <numbers>

namespace fushi::test {

inline constexpr int shoutRate = 22050;

/// Two seconds of E4 with vibrato, whose pitch also swings at 72 Hz.
inline std::vector<float> shoutedTone(double depthCents = 35)
{
    return harmonicTone(
        [depthCents](double seconds) {
            const double turn = 2 * std::numbers::pi * seconds;
            return centsToHz(6400 + 40 * std::sin(5.5 * turn) + depthCents * std::sin(72 * turn));
        },
        2, shoutRate);
}

inline OpenTake takeOfSamples(const std::vector<float>& samples)
{
    OpenTake open;
    open.audio.source = std::make_shared<MemoryAudio>(samples, shoutRate);
    open.take.audio = AudioReference{
        .path = {}, .fingerprint = {}, .durationSeconds = open.audio.source->durationSeconds()};
    open.take.pitch = trackedPitch(samples, shoutRate);
    return open;
}

} // namespace fushi::test
