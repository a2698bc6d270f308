#include "tests/support/test_signals.h"

#include "core/pitch/pitch_tracker.h"
#include "core/signal/decibels.h"
#include "core/signal/progress.h"

#include <complex>
#include <numbers>

namespace fushi::test {

std::vector<float> harmonicTone(const Contour& f0Hz, double seconds, int sampleRate)
{
    const int harmonicCount = static_cast<int>(3600 / f0Hz(0) / 1.1);
    double power = 0;
    for (int harmonic = 1; harmonic <= harmonicCount; ++harmonic)
        power += 0.5 / (harmonic * harmonic);
    std::vector<float> samples(std::llround(seconds * sampleRate));
    double phase = 0;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const std::complex<double> turn = std::polar(1.0, phase);
        std::complex<double> partial = 1;
        double sum = 0;
        for (int harmonic = 1; harmonic <= harmonicCount; ++harmonic) {
            partial *= turn;
            sum += partial.imag() / harmonic;
        }
        samples[index] = static_cast<float>(0.1 * sum / std::sqrt(power));
        phase += 2 * std::numbers::pi * f0Hz((static_cast<double>(index) + 0.5) / sampleRate) / sampleRate;
    }
    return samples;
}

PitchTrack exactTrack(const Contour& f0Hz, double seconds)
{
    PitchTrack track;
    for (int frame = 0; track.timeOf(frame) <= seconds; ++frame)
        track.frames.push_back({static_cast<float>(f0Hz(track.timeOf(frame))), -20, 1});
    return track;
}

PitchTrack trackedPitch(const std::vector<float>& samples, int sampleRate)
{
    Progress progress;
    return trackPitch(MemoryAudio(samples, sampleRate), {.method = PitchMethod::Voice}, progress);
}

double partialDb(std::span<const float> samples, int sampleRate, double hz)
{
    const auto count = static_cast<double>(samples.size());
    std::complex<double> sum = 0;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(index);
        sum += samples[index] * (1 - std::cos(angle / count)) * std::polar(1.0, -angle * hz / sampleRate);
    }
    return powerToDb(2 * std::norm(sum / count));
}

double largestStep(std::span<const float> samples)
{
    float largest = 0;
    for (std::size_t index = 1; index < samples.size(); ++index)
        largest = std::max(largest, std::abs(samples[index] - samples[index - 1]));
    return largest;
}

} // namespace fushi::test
