#pragma once

#include "core/signal/limits.h"
#include "core/vocoder/envelope.h"

#include <array>

namespace fushi {

/// F1 to F4 in Hz; NaN where one is not known.
using Formants = std::array<double, 4>;

/// The resonances of the all-pole filter that best fits the F0-adaptive envelope at the harmonics alone,
/// which is all that a sung note says of it (discrete all-pole modelling; El-Jaroudi and Makhoul 1991).
/// Linear prediction of the sound itself is drawn towards the harmonics.
class FormantEstimator {
public:
    static constexpr Limits ceilingLimits{3000, 8000};

    /// Five formants are looked for below the ceiling.
    FormantEstimator(int sampleRate, double ceilingHz);

    /// None is known where it is unvoiced, or the harmonics are too few to tell.
    Formants estimate(const AudioSource& audio, double seconds, double f0Hz);

private:
    SpectrumLayout m_layout;
    double m_ceilingHz;
    EnvelopeEstimator m_estimator;
    std::vector<float> m_envelope;
};

} // namespace fushi
