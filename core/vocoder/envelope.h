#pragma once

#include "core/signal/fft.h"
#include "core/vocoder/voice.h"

namespace fushi {

/// The F0-adaptive spectral envelope of TANDEM-STRAIGHT (Kawahara et al., ICASSP 2008).
///
/// 1. P is the mean of two power spectra, T0/2 apart, under Blackman windows of 3 T0. Neighbouring
///    harmonics beat with period T0, so their beats cancel and P does not depend on the phase of the cycle.
/// 2. A moving average F0 wide, of P^γ, takes out the ripple of the harmonics.
/// 3. ln S(f) = (1 − 2q) ln P(f) + q (ln P(f − F0) + ln P(f + F0)) gives back the contrast between
///    harmonics that the window and the average took.

class EnvelopeEstimator {
public:
    explicit EnvelopeEstimator(SpectrumLayout layout);

    /// `f0Hz` is 0 where the sound is unvoiced. Returns the mean square of the sound there.
    double estimate(const AudioSource& audio, double seconds, double f0Hz, std::span<float> envelope);

private:
    void addPowerSpectrum(const AudioSource& audio, double centreSample, double windowSamples,
                          std::span<float> power);

    SpectrumLayout m_layout;
    RealFft m_fft;
};

} // namespace fushi
