#include "core/vocoder/minimum_phase.h"

#include "core/signal/sines.h"

namespace fushi {

void minimumPhase(RealFft& fft, std::span<const float> power, std::span<std::complex<float>> response)
{
    const Eigen::Index binCount = fft.binCount();
    const Eigen::Map<const Eigen::ArrayXf> powers(power.data(), binCount);
    Eigen::Map<Eigen::ArrayXcf> bins(fft.bins().data(), binCount);
    const Eigen::ArrayXf logAmplitude = powers.log() * (0.5F / static_cast<float>(fft.size()));
    bins = logAmplitude.cast<std::complex<float>>();
    fft.inverse();

    Eigen::Map<Eigen::ArrayXf> cepstrum(fft.samples().data(), fft.size());
    cepstrum.segment(1, binCount - 2) *= 2;
    cepstrum.tail(binCount - 2).setZero();
    fft.forward();

    const Eigen::ArrayXf phase = bins.imag();
    const Eigen::ArrayXf amplitude = powers.sqrt();
    Eigen::Map<Eigen::ArrayXcf> result(response.data(), binCount);
    result.real() = amplitude * cosinesOf(phase);
    result.imag() = amplitude * sinesOf(phase);
}

} // namespace fushi
