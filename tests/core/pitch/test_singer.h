#pragma once

#include "core/music/cents.h"
#include "core/signal/decibels.h"

#include <functional>
#include <numbers>
#include <random>
#include <vector>

namespace fushi::test {

using TimeFunction = std::function<double(double seconds)>;

inline TimeFunction wavering(double centreHz, double depthCents, double rateHz)
{
    return [=](double seconds) {
        return hzToCents(centreHz) + depthCents * std::sin(2 * std::numbers::pi * rateHz * seconds);
    };
}

inline TimeFunction soundingBetween(double startSeconds, double endSeconds, double gain = 1)
{
    return [=](double seconds) { return startSeconds <= seconds && seconds < endSeconds ? gain : 0; };
}

/// Harmonics of a known pitch; the kth has the amplitude 0.1 · gain / k.
struct TestSinger {
    TimeFunction cents = wavering(220, 0, 0);
    TimeFunction gain = [](double) { return 1.0; };
    double seconds = 1;
    int sampleRate = 16000;
    int firstHarmonic = 1;
    int lastHarmonic = 10;

    void addTo(std::vector<float>& samples) const
    {
        double phase = 0;
        for (std::size_t index = 0; index < samples.size(); ++index) {
            const double now = static_cast<double>(index) / sampleRate;
            const double hz = centsToHz(cents(now + 0.5 / sampleRate));
            const double amplitude = 0.1 * gain(now);
            const int last =
                amplitude == 0 ? 0 : std::min(lastHarmonic, static_cast<int>(sampleRate / 2.0 / hz));
            for (int harmonic = firstHarmonic; harmonic <= last; ++harmonic)
                samples[index] += static_cast<float>(amplitude * std::sin(harmonic * phase) / harmonic);
            phase += 2 * std::numbers::pi * hz / sampleRate;
        }
    }

    std::vector<float> sing() const
    {
        std::vector<float> samples(std::lround(seconds * sampleRate));
        addTo(samples);
        return samples;
    }
};

/// White noise, the same with every standard library.
inline std::vector<float> withHiss(std::vector<float> samples, double levelDb)
{
    std::mt19937 random(1);
    const double width = std::sqrt(12.0) * dbToAmplitude(levelDb);
    for (float& sample : samples)
        sample += static_cast<float>(width * (static_cast<double>(random()) / std::mt19937::max() - 0.5));
    return samples;
}

} // namespace fushi::test
