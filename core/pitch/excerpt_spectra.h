#pragma once

#include "core/pitch/pitch_excerpt.h"

#include <complex>

namespace fushi {

/// The short-time Fourier transform of an excerpt, under Hann windows that overlap by three quarters.
///
/// Its columns fall at the same moments of the recording in every excerpt, so that excerpts agree.
class ExcerptSpectra {
public:
    /// Indexed by column, then by bin.
    using Plane = std::vector<std::vector<float>>;

    ExcerptSpectra(const PitchExcerpt& excerpt, double windowSeconds);

    Plane magnitudes() const;
    /// The excerpt again, with each bin multiplied by its gain.
    PitchExcerpt filtered(const Plane& gains) const;

private:
    int m_firstHop;
    int m_sampleCount;
    int m_stride;
    std::vector<float> m_window;
    int m_lead; // zeros before the excerpt's first sample
    std::vector<std::vector<std::complex<float>>> m_columns;
};

} // namespace fushi
