#pragma once

#include "core/music/pitch_track.h"
#include "core/signal/audio_source.h"

namespace fushi {

/// The grid on which a voice is analysed and sung.
struct SpectrumLayout {
    int sampleRate;
    int fftSize;

    /// Large enough for the envelope's window on a 60 Hz voice.
    static SpectrumLayout forRate(int sampleRate);

    int binCount() const { return fftSize / 2 + 1; }
    double binHz() const { return static_cast<double>(sampleRate) / fftSize; }
};

/// A voice at one moment, without its pitch.
struct VoiceFrame {
    /// Power in each bin, on any scale. Never zero.
    std::vector<float> envelope;
    /// The share of each bin's power that is noise, 0 … 1.
    std::vector<float> noiseShare;
    bool isVoiced = false;
    /// The sound's power, which it keeps at whatever pitch it is sung.
    double meanSquare = 0;
};

/// Timbre as a function of time. An object keeps scratch space, so each thread works on a clone.
class Voice {
public:
    virtual ~Voice() = default;

    virtual SpectrumLayout layout() const = 0;
    /// Valid until the next call.
    virtual const VoiceFrame& frameAt(double seconds) = 0;
    virtual std::unique_ptr<Voice> clone() const = 0;
};

/// The singer of a recording, analysed as each frame is asked for.
std::unique_ptr<Voice> recordedVoice(AudioPointer audio, std::shared_ptr<const PitchTrack> track);

/// The mean of the voice's voiced frames in the span, held for ever; null if there are none.
std::unique_ptr<Voice> heldVoice(Voice& voice, TimeSpan span);

/// A synthetic /a/, held for ever, at −20 dB.
std::unique_ptr<Voice> builtInVowel(int sampleRate);

/// A soft tone with no noise, whose few overtones let a small loudspeaker carry a low pitch; at −20 dB.
std::unique_ptr<Voice> plainTone(int sampleRate);

} // namespace fushi
