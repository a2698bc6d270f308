#pragma once

#include <Eigen/Core>

namespace fushi {

/// The amplitude that the networks take for nothing: 70 dB below the loud passages, which are scaled to 0 dB.
inline constexpr float leastHeardAmplitude = 3e-4F;

/// Amplitudes on the logarithmic scale that both networks were trained on.
template <typename Amplitudes>
auto levelInputOf(const Eigen::ArrayBase<Amplitudes>& amplitudes)
{
    return (amplitudes / leastHeardAmplitude + 1).log() / 2 - 1.5F;
}

/// A Hann window under which a sinusoid's peak is its amplitude, times the gain.
inline Eigen::ArrayXf amplitudeWindow(int length, double gain)
{
    const auto last = static_cast<float>(EIGEN_PI * (length - 1) / length);
    return Eigen::ArrayXf::LinSpaced(length, 0, last).sin().square() * static_cast<float>(4 * gain / length);
}

} // namespace fushi
