#pragma once

#include "core/pitch/pitch_excerpt.h"
#include "core/signal/fft.h"

namespace fushi {

/// An excerpt at eight times its rate, so that the nearest sample can stand for any moment.
class OversampledExcerpt {
public:
    static constexpr int factor = 8;
    /// How far to either side of a hop the samples may be read.
    static constexpr int reachSamples = 1024;

    explicit OversampledExcerpt(const PitchExcerpt& excerpt);

    const float* atHop(int hop) const;

private:
    std::vector<float> m_samples;
};

/// The fan-chirp transform: a spectrum in which the harmonics of a gliding voice are sharp.
///
/// A pitch f·(1 + a·t) is steady in the warped time τ = t + a·t²/2. The signal is read at even steps of τ,
/// that is at t = (√(1 + 2aτ) − 1) / a, under a Hann window.
class ChirpSpectrum {
public:
    /// Each chirp rate a is the pitch's relative change in a second.
    ChirpSpectrum(double windowSeconds, std::span<const double> chirpRates);

    int binCount() const { return m_fft.binCount(); }
    double binHz() const { return static_cast<double>(PitchExcerpt::sampleRate) / m_fft.size(); }

    /// A sinusoid's peak is its amplitude. The result lasts until the next call.
    std::span<float> magnitudes(const OversampledExcerpt& excerpt, int hop, int chirp);

    /// The mean square of a white noise whose magnitudes have the same median as the hop's.
    double hissPower(const OversampledExcerpt& excerpt, int hop);

private:
    std::vector<float> m_window;
    std::vector<std::vector<int>> m_offsetsByChirp;
    RealFft m_fft;
    std::vector<float> m_magnitudes;
};

} // namespace fushi
