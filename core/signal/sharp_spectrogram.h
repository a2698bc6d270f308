#pragma once

#include "core/signal/audio_source.h"
#include "core/signal/fft.h"

#include <array>

namespace fushi {

/// Short-time spectra in which each partial is a thin line, even while it glides: second-order
/// synchrosqueezing (Oberlin, Meignen and Perrier 2015). Under a Gaussian window h, a linear chirp that
/// passes ω₀ at the window's middle gives, in every bin, ω₀ = ω + Im(m₁ / (m₂ − m₁²)), where mₖ is the
/// spectrum under tᵏh over that under h. Each bin's power is moved there.
class SharpSpectrogramAnalyser {
public:
    /// The rows rise from `bottomHz` in equal steps of pitch. The window is as wide as a Blackman window of
    /// that length.
    SharpSpectrogramAnalyser(int sampleRate, double windowSeconds, double bottomHz, double centsPerRow,
                             int rowCount);

    /// The level of each row in dB, where a sine of amplitude 1 has 0 dB.
    std::span<const float> levelsDbAt(const AudioSource& audio, double seconds);

private:
    void addLine(float row, float power);

    std::vector<float> m_window;
    float m_deviationSamples;
    float m_bottomBin;
    float m_rowsPerOctave;
    std::array<RealFft, 3> m_ffts;
    std::vector<float> m_levels;
};

} // namespace fushi
