#pragma once

#include "core/music/cents.h"
#include "core/project/take_audio.h"
#include "core/signal/noise.h"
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

/// Two seconds of a voice with vibrato, whose cycles differ in length and strength, and repeat in groups of
/// `cycleCount` within the span. From a `depth` of about 0.15 on, the tracker takes a group for one cycle.
inline std::vector<float> subharmonicTone(double f0Hz, int cycleCount, double depth = 0.08,
                                          TimeSpan span = {0, 2})
{
    constexpr double turn = 2 * std::numbers::pi;
    std::vector<float> samples(2UL * shoutRate);
    double phase = 0;
    for (int index = 0; index < std::ssize(samples); ++index) {
        const double seconds = static_cast<double>(index) / shoutRate;
        phase += turn * f0Hz * centsToRatio(30 * std::sin(turn * 5.5 * seconds)) / shoutRate;
        const double swing = span.contains(seconds) ? depth * std::cos(phase / cycleCount) : 0;
        double sum = 0;
        for (int harmonic = 1; harmonic * f0Hz < 3600; ++harmonic)
            sum += std::sin(harmonic * (phase + 0.2 * swing)) / harmonic;
        samples[index] = static_cast<float>(0.1 * (1 + swing) * sum + 1e-4 * noiseAt(index));
    }
    return samples;
}

/// Noise through one broad formant at 1.2 kHz, as loud as `shoutedTone`.
inline std::vector<float> screamNoise(double seconds = 2)
{
    const double radius = std::exp(-std::numbers::pi * 600 / shoutRate);
    const double twiceReal = 2 * radius * std::cos(2 * std::numbers::pi * 1200 / shoutRate);
    std::vector<float> samples(std::lround(seconds * shoutRate));
    for (int index = 2; index < std::ssize(samples); ++index)
        samples[index] = static_cast<float>(twiceReal * samples[index - 1] -
                                            radius * radius * samples[index - 2] + 0.02 * noiseAt(index));
    return samples;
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
