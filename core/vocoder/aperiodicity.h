#pragma once

#include "core/signal/fft.h"
#include "core/vocoder/voice.h"

namespace fushi {

/// The share of noise in each band of a voiced sound.
///
/// Four periods are resampled evenly in the phase of the pitch track, which takes out vibrato and glides.
/// Under a Hann window, harmonic k then lies in bins 4k − 1 … 4k + 1 alone, and bin 4k + 2 holds only noise.
/// A band's share is the mean power of those bins over the mean power of all.
class AperiodicityEstimator {
public:
    explicit AperiodicityEstimator(SpectrumLayout layout);

    /// The track must be voiced at the time.
    void estimate(const AudioSource& audio, const PitchTrack& track, double seconds,
                  std::span<float> noiseShare);

private:
    RealFft& warpedSpectrum(const AudioSource& audio, const PitchTrack& track, double seconds);

    SpectrumLayout m_layout;
    struct Transform {
        RealFft fft;
        std::vector<float> window;
    };
    std::vector<Transform> m_transforms; ///< one for each size met so far
    std::vector<float> m_segment;
};

} // namespace fushi
