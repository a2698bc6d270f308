#include "core/pitch/halved_pitch.h"

#include <array>
#include <complex>
#include <numbers>

namespace fushi {
namespace {

constexpr int examinedHarmonics = 5;
constexpr int halvedReachSamples = 80;
/// 25 dB. The weakest fundamentals of real voices are about 20 dB below their second harmonics.
constexpr double mostStrayShare = 0.003;

double powerNear(std::span<const float> samples, double hz)
{
    const std::complex<double> step = std::polar(1.0, 2 * std::numbers::pi * hz / PitchExcerpt::sampleRate);
    std::complex<double> sum = 0;
    for (int index = 0; index < std::ssize(samples); ++index) {
        const double fromCentre = static_cast<double>(index - halvedReachSamples) / halvedReachSamples;
        sum = sum * step + std::pow(1 - fromCentre * fromCentre, 2) * samples[index];
    }
    return std::norm(sum);
}

bool isFraction(std::span<const float> samples, double f0Hz, double ceilingHz)
{
    std::array<double, examinedHarmonics + 1> powers{};
    for (int number = 1; number <= examinedHarmonics && number * f0Hz < PitchExcerpt::bandwidthHz; ++number)
        powers[number] = powerNear(samples, number * f0Hz);
    for (const int multiple : {2, 3}) {
        double stray = 0;
        for (int number = 1; number <= examinedHarmonics; ++number)
            stray += number % multiple != 0 ? powers[number] : 0;
        if (multiple * f0Hz > ceilingHz && stray < mostStrayShare * powers[multiple])
            return true;
    }
    return false;
}

} // namespace

void markHalvedPitch(const PitchExcerpt& excerpt, double ceilingHz, std::span<PitchFrame> ticks)
{
    for (int hop = 1; hop + 1 < excerpt.hopCount(); ++hop) {
        const std::span<PitchFrame> ofHop =
            ticks.subspan(std::size_t{PitchExcerpt::ticksPerHop} * hop, PitchExcerpt::ticksPerHop);
        const std::span<const float> samples =
            std::span(excerpt.samples)
                .subspan(std::size_t{PitchExcerpt::samplesPerHop} * hop - halvedReachSamples,
                         2 * halvedReachSamples + 1);
        if (3 * ofHop.front().f0Hz <= ceilingHz || !isFraction(samples, ofHop.front().f0Hz, ceilingHz))
            continue;
        for (PitchFrame& tick : ofHop)
            tick.add(Finding::AboveCeiling);
    }
}

} // namespace fushi
