#include "tests/support/accompanied_song.h"

#include "core/music/cents.h"
#include "core/signal/decibels.h"
#include "core/signal/noise.h"
#include "core/signal/pluck.h"

#include <array>
#include <complex>
#include <numbers>

namespace fushi::test {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

double vowelAmplitudeAt(double hz)
{
    double amplitude = 1 / std::hypot(1, hz / 200);
    for (const auto& [centre, width] :
         {std::pair{720.0, 100.0}, {1180, 120}, {2650, 170}, {3400, 230}, {4400, 300}})
        amplitude *= centre * centre / std::hypot(centre * centre - hz * hz, hz * width);
    return amplitude;
}

double furiShareAt(double seconds)
{
    return std::exp(-0.5 * std::pow((seconds - 2) / 0.04, 2));
}

} // namespace

std::vector<float> sungVowel(const Contour& f0Hz, double seconds, int sampleRate, const Contour& gain)
{
    constexpr int samplesPerEnvelope = 8;
    std::vector<float> samples(std::llround(seconds * sampleRate));
    std::vector<double> amplitudes;
    double phase = 0;
    for (SampleIndex index = 0; index < std::ssize(samples); ++index) {
        const double now = (static_cast<double>(index) + 0.5) / sampleRate;
        const double hz = f0Hz(now);
        if (hz == 0)
            continue;
        if (index % samplesPerEnvelope == 0 || amplitudes.empty()) {
            amplitudes.clear();
            double power = 0;
            for (int number = 1; number * hz < std::min(6000.0, 0.45 * sampleRate); ++number)
                power += std::pow(amplitudes.emplace_back(vowelAmplitudeAt(number * hz)), 2) / 2;
            for (double& amplitude : amplitudes)
                amplitude /= std::sqrt(power);
        }
        const std::complex<double> step = std::polar(1.0, phase);
        std::complex<double> partial = 1;
        double sum = 0.01 * noiseAt(index);
        for (const double amplitude : amplitudes)
            sum += amplitude * (partial *= step).imag();
        samples[index] = static_cast<float>(0.1 * sum * (gain ? gain(now) : 1));
        phase += fullTurn * hz / sampleRate;
    }
    return samples;
}

std::vector<float> pluckedString(double hz, double seconds, int sampleRate)
{
    constexpr std::array tuneCents{-500, 500, -1200, -200, -700, 700, -400};
    std::vector<float> samples(std::llround(seconds * sampleRate));
    for (int pluck = 0; 0.1 + 0.5 * pluck < seconds; ++pluck)
        addPluck(samples, sampleRate, 0.1 + 0.5 * pluck,
                 hz * centsToRatio(tuneCents[pluck % tuneCents.size()]));
    const auto scale = static_cast<float>(0.07 / dbToAmplitude(meanSquareDb(samples)));
    for (float& sample : samples)
        sample *= scale;
    return samples;
}

std::vector<float> sumOf(std::vector<float> one, std::span<const float> other)
{
    std::ranges::transform(one, other, one.begin(), std::plus());
    return one;
}

double signalToErrorDb(std::span<const float> truth, std::span<const float> estimate)
{
    std::vector<float> error(truth.size());
    std::ranges::transform(truth, estimate, error.begin(), std::minus());
    return meanSquareDb(truth) - meanSquareDb(error);
}

AccompaniedSong::AccompaniedSong(int rate)
    : sampleRate(rate),
      voice(sungVowel(f0HzAt, seconds, rate,
                      [](double time) {
                          const double edge = std::min({1.0, (time - 0.5) / 0.03, (4 - time) / 0.03});
                          return edge * dbToAmplitude(-10 * furiShareAt(time));
                      })),
      strings(pluckedString(262, seconds, rate)),
      mixture(sumOf(voice, strings))
{
}

double AccompaniedSong::f0HzAt(double time)
{
    if (time < 0.5 || time >= 4)
        return 0;
    return centsToHz(6000 + 100 * (1 + std::tanh((time - 2.4) / 0.04)) + 250 * furiShareAt(time) +
                     25 * std::sin(fullTurn * 5.7 * time) + 12 * smoothNoiseAt(25 * time) -
                     120 * std::exp((0.5 - time) / 0.05));
}

} // namespace fushi::test
