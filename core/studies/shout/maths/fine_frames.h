#pragma once

#include "core/music/shared.h"
#include "core/signal/block_cache.h"
#include "core/vocoder/voice.h"

namespace fushi {

/// A recording's pitch, envelope and noise at every millisecond, analysed in blocks as they are asked for,
/// and kept in bounded caches. Any thread may ask.
class FineFrames {
public:
    static constexpr double stepSeconds = 0.001;
    /// How far to each side of a frame its PitchBlock reaches.
    static constexpr int reach = 80;
    static constexpr int framesPerBlock = 125;
    static constexpr int framesPerNoiseRow = 5;

    struct PitchBlock {
        int first; ///< the frame at which the track starts
        PitchTrack track;
        std::vector<float> cents; ///< NaN where unvoiced

        float centsAt(int frame) const { return cents[frame - first]; }
        /// As much of the frame's unbroken stretch of pitch as lies within reach; empty if it is unvoiced.
        FrameRange runAround(int frame) const;
    };

    /// A row for each frame: the natural logarithm of the power at each of `gridHz`, and then of the mean
    /// square.
    using Rows = std::vector<float>;

    FineFrames(AudioPointer audio, Shared<PitchTrack> track);
    /// Of the voice in the audio, at that rate. While the frames that were last asked for are alive, the same
    /// arguments give them again, so that a changed song need not analyse anew what the one before it did.
    static std::shared_ptr<const FineFrames> of(const AudioPointer& audio, int sampleRate,
                                                const Shared<PitchTrack>& track);

    SpectrumLayout layout() const { return m_layout; }
    const PitchTrack& track() const { return *m_track; }
    /// From 0 Hz to half the rate, closer than the envelope's detail.
    const std::vector<double>& gridHz() const { return m_gridHz; }
    int rowLength() const { return static_cast<int>(m_gridHz.size()) + 1; }

    // Frames and blocks are counted from 0.
    std::shared_ptr<const PitchBlock> pitchAround(int frame) const;
    std::shared_ptr<const Rows> levels(int block) const;
    /// The noise share at each of `gridHz`, in a row for every `framesPerNoiseRow` frames.
    std::shared_ptr<const Rows> noiseShares(int block) const;

private:
    AudioPointer m_audio;
    Shared<PitchTrack> m_track;
    SpectrumLayout m_layout;
    std::vector<double> m_gridHz;
    BlockCache<PitchBlock> m_pitch;
    BlockCache<Rows> m_levels;
    BlockCache<Rows> m_noise;
};

/// Whether the pitch goes on unbroken from one frame to the next.
bool isUnbroken(float cents, float nextCents);

/// The share of a level's modulation at that rate which the envelope's windows let through.
double envelopeTransfer(double rateHz, double f0Hz);

} // namespace fushi
