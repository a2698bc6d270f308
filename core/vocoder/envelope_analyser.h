#pragma once

#include "core/music/pitch_track.h"
#include "core/music/shared.h"
#include "core/vocoder/envelope.h"

namespace fushi {

/// The envelope read off at any rising frequencies, as SpectrogramAnalyser reads the spectrum.
class EnvelopeAnalyser {
public:
    /// Raised is by 6 dB for each octave above 1 kHz, which brings out the formants.
    enum class Tilt { Raised, AsItIs };

    EnvelopeAnalyser(int sampleRate, Shared<PitchTrack> track, std::vector<double> rowsHz,
                     Tilt tilt = Tilt::Raised);

    /// About the level that a harmonic would have at each row.
    std::span<const float> levelsDbAt(const AudioSource& audio, double seconds);

private:
    SpectrumLayout m_layout;
    EnvelopeEstimator m_estimator;
    Shared<PitchTrack> m_track;
    std::vector<double> m_rowsHz;
    Tilt m_tilt;
    std::vector<float> m_envelope;
    std::vector<float> m_levels;
};

} // namespace fushi
