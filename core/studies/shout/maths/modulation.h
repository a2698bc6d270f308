#pragma once

#include "core/signal/fft.h"
#include "core/studies/shout/maths/shout.h"

namespace fushi {

/// The paper's equations 1 and 2: sums the spectra of the differences of voiced stretches, each under a Hann
/// window. A stretch longer than a second is cut into pieces that overlap by half.
class ModulationSum {
public:
    ModulationSum();

    /// One value each millisecond, with no gap.
    void add(std::span<const float> values);
    /// Its sum over the bins is the mean square of the rate of change, in units a second.
    ModulationSpectrum spectrum() const;

private:
    void addPiece(std::span<const float> values);

    RealFft m_fft;
    std::vector<double> m_sum;
    double m_windowEnergy = 0;
};

struct Pole {
    double hz;
    double bandwidthHz;
};

inline constexpr int autoregressiveOrder = 16;

/// The paper's equations 3 to 5: the poles above the real axis of the spectrum's autoregressive model, the
/// lowest first. A pole z has the frequency arg z / 2π and the bandwidth −ln |z| / π, in cycles a
/// millisecond.
std::vector<Pole> polesOf(const ModulationSpectrum& spectrum);

/// What a spectrum has around one frequency.
struct ModulationPeak {
    double prominenceDb; ///< the mean within 6 Hz, over that of the higher flank, 15 to 30 Hz away
    double depth; ///< the amplitude, in the values' unit, of a sinusoid with the power above the flanks
    double spreadHz;
};

ModulationPeak peakAround(const ModulationSpectrum& spectrum, double hz);

/// Of the bins from one frequency to the other.
double meanDensity(const ModulationSpectrum& spectrum, double fromHz, double toHz);

} // namespace fushi
