#include "core/studies/listening/maths/loudness.h"

#include "core/signal/decibels.h"

#include <ebur128.h>

#include <numbers>
#include <utility>

namespace fushi {

std::optional<double> loudnessLufs(std::span<const float> samples, int sampleRate)
{
    const auto destroy = [](ebur128_state* state) { ebur128_destroy(&state); };
    const std::unique_ptr<ebur128_state, decltype(destroy)> meter(ebur128_init(1, sampleRate, EBUR128_MODE_I),
                                                                  destroy);
    if (!meter)
        throw std::bad_alloc();
    for (std::size_t added = 0; !samples.empty() && std::cmp_less(added, sampleRate); added += samples.size())
        ebur128_add_frames_float(meter.get(), samples.data(), samples.size());
    double lufs = -HUGE_VAL;
    ebur128_loudness_global(meter.get(), &lufs);
    return std::isfinite(lufs) ? std::optional(lufs) : std::nullopt;
}

std::optional<std::vector<float>> matchedInLoudness(const AudioSource& audio)
{
    constexpr double fadeSeconds = 0.01;
    std::vector<float> samples = audio.read(0, audio.length());
    const SampleIndex fadeLength =
        std::min<SampleIndex>(std::llround(fadeSeconds * audio.sampleRate()), audio.length() / 2);
    for (SampleIndex index = 0; index < fadeLength; ++index) {
        const auto share = static_cast<float>(
            (1 - std::cos(std::numbers::pi * static_cast<double>(index) / static_cast<double>(fadeLength))) /
            2);
        samples[index] *= share;
        samples[audio.length() - 1 - index] *= share;
    }
    // Twice, as the gate at −70 LUFS takes more from a very quiet sound than from the same one raised.
    for (int round = 0; round < 2; ++round) {
        const std::optional<double> lufs = loudnessLufs(samples, audio.sampleRate());
        if (!lufs)
            return std::nullopt;
        const auto gain = static_cast<float>(dbToAmplitude(stimulusLoudnessLufs - *lufs));
        for (float& sample : samples)
            sample *= gain;
    }
    return samples;
}

double commonGain(double highestPeak)
{
    constexpr double ceiling = 0.9; // leaves room for the peaks between samples
    return ceiling / std::max(highestPeak, ceiling);
}

AudioPointer volumeCheckSound()
{
    constexpr int sampleRate = 24000;
    constexpr double f0Hz = 220;
    constexpr int harmonics = 12; // up to 2.6 kHz, so that a phone's small speaker gives it too
    std::vector<float> samples(std::size_t{2} * sampleRate);
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const double phase = 2 * std::numbers::pi * f0Hz * static_cast<double>(index) / sampleRate;
        for (int harmonic = 1; harmonic <= harmonics; ++harmonic)
            samples[index] += static_cast<float>(0.1 * std::sin(harmonic * phase) / harmonic);
    }
    return std::make_shared<MemoryAudio>(
        matchedInLoudness(MemoryAudio(samples, sampleRate)).value_or(samples), sampleRate);
}

} // namespace fushi
