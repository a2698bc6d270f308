#include "core/signal/pluck.h"

#include "core/signal/audio_source.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace fushi {

void addPluck(std::span<float> samples, int sampleRate, double seconds, double hz)
{
    // Partial k starts at k^−0.7 and decays by 4 + 0.4 k nepers a second, so 2 s later all is 76 dB down.
    // The values are ours, and were not measured on any instrument.
    constexpr int partialCount = 16;
    constexpr SampleIndex ringingSeconds = 2;
    const SampleIndex first = std::llround(seconds * sampleRate);
    const auto end = std::min<SampleIndex>(first + ringingSeconds * sampleRate, std::ssize(samples));
    for (int number = 1; number <= partialCount && number * hz < 0.45 * sampleRate; ++number) {
        const std::complex<double> step =
            std::exp(std::complex(-4 - 0.4 * number, 2 * std::numbers::pi * number * hz) /
                     static_cast<double>(sampleRate));
        std::complex<double> partial = std::pow(number, -0.7);
        for (SampleIndex index = first; index < end; ++index)
            samples[index] += static_cast<float>((partial *= step).imag());
    }
}

} // namespace fushi
