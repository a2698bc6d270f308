#pragma once

#include <span>
#include <vector>

namespace fushi {

/// The pitches that are tried, at equal steps of cents. They reach a little beyond the range asked for.
class PitchGrid {
public:
    static constexpr int stepsPerOctave = 72;
    static constexpr double stepCents = 1200.0 / stepsPerOctave;

    PitchGrid(double floorHz, double ceilingHz);

    int count() const { return m_count; }
    double centsAt(double index) const { return m_firstCents + index * stepCents; }

private:
    double m_firstCents;
    int m_count;
};

/// How well each pitch of a grid explains a spectrum.
///
/// With Y = √|X|, scaled to unit length, the salience of f is Σₖ wₖ·(Y(kf) − ½Y(kf − f/2) − ½Y(kf + f/2)).
/// The valleys cancel noise and refute the octave above; the falling weights wₖ refute the octave below.
/// On a logarithmic axis each term is the same spectrum, shifted.
class HarmonicSalience {
public:
    /// The weights fall as k to the power of −`rolloff`.
    HarmonicSalience(const PitchGrid& grid, double rolloff, double binHz, int binCount);

    /// The magnitudes are overwritten. The result, one value for each pitch, lasts until the next call.
    std::span<const float> of(std::span<float> magnitudes);

private:
    struct Tooth {
        int shift = 0;
        float weight = 0;
    };
    struct Tap {
        int bin = 0;
        float lowerWeight = 0;
        float upperWeight = 0;
    };

    std::vector<Tooth> m_teeth;
    std::vector<Tap> m_taps;
    std::vector<float> m_lengthWeights;
    std::vector<float> m_logSpectrum;
    std::vector<float> m_salience;
};

} // namespace fushi
