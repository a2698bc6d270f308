#pragma once

#include "core/music/pitch_curve.h"
#include "core/project/take.h"
#include "core/vocoder/song.h"

#include <variant>

namespace fushi {

enum class Version {
    Recording,
    Resynthesis, ///< the pitch track
    Edited,      ///< the pitch track + (the model now − the model as fitted), with the shout as set
    Model,       ///< notes + graces + vibrato
};

/// Samples that exist, or a song that is synthesised as it goes.
using Sound = std::variant<AudioPointer, Song>;

/// Why that version of the take cannot be heard, as a sentence for users; empty if it can.
/// `audio` is the take's recording, or null.
QString whyUnheard(const Take& take, const AudioPointer& audio, Version version);

/// The median power of the singing, or the default where that is not known.
double usualLevelDb(const Take& take);

/// The rate of the take's recording, or one for a score alone.
int naturalSampleRate(const AudioPointer& audio);

/// The version, sung as the take's Hearing says; silence if it cannot be heard. Within its span, `otherPitch`
/// stands in for the version's own.
Sound soundOf(const Take& take, const AudioPointer& audio, Version version, int sampleRate,
              const std::shared_ptr<const PitchCurve>& otherPitch = {});

/// The sound's samples, for export. A song is cut at `seconds`.
AudioPointer samplesOf(const Sound& sound, double seconds);

} // namespace fushi
