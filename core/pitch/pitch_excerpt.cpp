#include "core/pitch/pitch_excerpt.h"

#include "core/signal/resample.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace fushi {
namespace {

constexpr double rumbleCutoffPerFloor = 0.7;

/// A second-order Butterworth high-pass.
void highPass(std::span<float> samples, double cutoffHz)
{
    constexpr double offsetAgainstDenormals = 1e-20;
    // Within these bounds, the powers that the tracker takes of a sample fit single precision.
    constexpr double leastSample = 1e-9;
    constexpr double greatestSample = 1e6;
    const double warped = std::tan(std::numbers::pi * cutoffHz / PitchExcerpt::sampleRate);
    const double gain = 1 / (1 + std::numbers::sqrt2 * warped + warped * warped);
    const double feedback1 = 2 * (warped * warped - 1) * gain;
    const double feedback2 = (1 - std::numbers::sqrt2 * warped + warped * warped) * gain;
    double state1 = 0;
    double state2 = 0;
    for (float& sample : samples) {
        const double state = (sample + offsetAgainstDenormals - feedback2 * state2) - feedback1 * state1;
        const double output = gain * (state - 2 * state1 + state2);
        sample = std::abs(output) > leastSample
                     ? static_cast<float>(std::clamp(output, -greatestSample, greatestSample))
                     : 0;
        state2 = state1;
        state1 = state;
    }
}

} // namespace

PitchExcerpt PitchExcerpt::read(const AudioSource& audio, int firstHop, int hopCount, double floorHz)
{
    PitchExcerpt excerpt{firstHop, readResampled(audio, sampleRate, SampleIndex{firstHop} * samplesPerHop,
                                                 SampleIndex{hopCount} * samplesPerHop)};
    excerpt.cutBelow(rumbleCutoffPerFloor * floorHz);
    return excerpt;
}

void PitchExcerpt::cutBelow(double cutoffHz)
{
    for (int pass = 0; pass < 2; ++pass) {
        highPass(samples, cutoffHz);
        std::ranges::reverse(samples);
    }
}

} // namespace fushi
