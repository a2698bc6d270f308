#pragma once

#include "core/music/pitch_track.h"
#include "core/signal/audio_source.h"

namespace fushi {

class Progress;

/// Which numbers describe a frame: Fushi's own, or HTK's MFCC with its qualifiers.
struct FeatureKind {
    static constexpr int envelopeStatics = 15;

    bool isMfcc = false;
    int cepstrumCount = 12;
    bool hasEnergy = false;    ///< _E
    bool hasC0 = false;        ///< _0
    bool dropsEnergy = false;  ///< _N: only its change is kept
    int deltaOrders = 2;       ///< _D, _A
    bool subtractsMean = true; ///< _Z

    int staticCount() const
    {
        return isMfcc ? cepstrumCount + (hasEnergy ? 1 : 0) + (hasC0 ? 1 : 0) : envelopeStatics;
    }
    int size() const { return staticCount() * (1 + deltaOrders) - (dropsEnergy ? 1 : 0); }

    bool operator==(const FeatureKind&) const = default;
};

/// A recording as the aligner hears it. Frame i is centred on i × stepSeconds.
struct PhoneFeatures {
    static constexpr double stepSeconds = 0.01;
    static constexpr int sampleRate = 16000;

    int size = 0;
    std::vector<float> values; ///< frame by frame
    std::vector<bool> isVoiced;
    /// 0 … 1: how clearly the pitch steps to another note, which is all that parts two equal vowels.
    std::vector<float> noteChanges;

    int frameCount() const { return static_cast<int>(isVoiced.size()); }
    const float* frame(int index) const { return values.data() + static_cast<std::ptrdiff_t>(index) * size; }

    /// Those frames, counted from 0.
    PhoneFeatures part(FrameRange frames) const;

    static int frameAfter(double boundarySeconds)
    {
        return static_cast<int>(boundarySeconds / stepSeconds + 1);
    }
    static int frameCountOf(double seconds) { return static_cast<int>(seconds / stepSeconds) + 1; }
    static double boundaryBefore(int frame) { return std::max(frame - 0.5, 0.0) * stepSeconds; }
};

/// Fushi's own are 14 cepstra of the F0-adaptive envelope, which a high or wavering pitch hardly disturbs,
/// and the voicing. Advances the progress by the audio's seconds. Throws Cancelled.
PhoneFeatures featuresOf(const AudioSource& audio, const PitchTrack& track, const FeatureKind& kind,
                         Progress& progress);

/// Those of some of the recording's frames, counted from the first of them.
PhoneFeatures featuresOf(const AudioSource& audio, const PitchTrack& track, const FeatureKind& kind,
                         FrameRange frames, Progress& progress);

/// Takes the singer's mean timbre, and the microphone's, off all his recordings.
void subtractMeanCepstrum(std::span<PhoneFeatures* const> recordings, const FeatureKind& kind);

} // namespace fushi
