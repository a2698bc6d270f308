#pragma once

#include "core/music/pitch_curve.h"
#include "core/project/take.h"
#include "core/vocoder/song.h"

#include <variant>

namespace fushi {

enum class Version {
    Recording,
    Resynthesis, ///< the pitch track
    Edited,      ///< the recording, but for what the user has changed in the studies
    Model,       ///< notes + graces + vibrato
};

/// Samples that exist, or a song that is synthesised as it goes.
using Sound = std::variant<AudioPointer, Song>;

/// Changes to a version that the take itself does not hold.
struct Alteration {
    /// Within its span, it stands in for the version's own pitch. It needs the vocoder.
    std::shared_ptr<const PitchCurve> pitch{};
    /// Added to the pitch of any version but the recording.
    std::function<double(double seconds)> centsAt{};
    double frameSeconds = Song::defaultFrameSeconds;
};

/// A version of one take: the sounds that add up to it, and the pitch that its voice has.
struct Rendition {
    std::vector<Sound> sounds;
    std::function<double(double seconds)> f0Hz;
};

/// Why that version of the take cannot be heard, as a sentence for users; empty if it can.
/// `audio` is the take's recording, or null.
QString whyUnheard(const Take& take, const AudioPointer& audio, Version version);

/// Whether the Edited version is sung by the vocoder throughout: by choice, or because the voice, the power
/// or the transposition that is chosen cannot be had by bending the recording.
bool isEditedVocoded(const Take& take);

/// The median power of the singing, or the default where that is not known.
double usualLevelDb(const Take& take);

/// The rate of the take's recording, or one for a score alone.
int naturalSampleRate(const AudioPointer& audio);

/// The version, with the voice, the power and the balance of the take's Hearing; silence if it cannot be
/// heard.
Rendition renditionOf(const Take& take, const AudioPointer& audio, Version version, int sampleRate,
                      const Alteration& alteration = {});

int sampleRateOf(const Sound& sound);
Sound amplifiedSound(const Sound& sound, double gain);

/// The sum of the sounds up to that time, for export.
AudioPointer samplesOf(std::span<const Sound> sounds, double seconds);

} // namespace fushi
