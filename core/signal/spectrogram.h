#pragma once

#include "core/signal/audio_source.h"
#include "core/signal/fft.h"

namespace fushi {

/// Short-time spectra under a Blackman window, read off at any rising frequencies.
class SpectrogramAnalyser {
public:
    SpectrogramAnalyser(int sampleRate, double windowSeconds, const std::vector<double>& rowsHz);

    /// The level of each row in dB, where a sine of amplitude 1 has 0 dB. A row that covers several bins
    /// takes the highest, and one between two bins is interpolated.
    std::span<const float> levelsDbAt(const AudioSource& audio, double seconds);

private:
    std::vector<float> m_window;
    std::vector<float> m_rowBins;
    std::vector<float> m_levels;
    RealFft m_fft;
};

} // namespace fushi
