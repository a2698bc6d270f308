#pragma once

#include "core/music/pitch_track.h"
#include "core/signal/audio_source.h"

#include <string>

namespace fushi {

struct TimedPhone {
    std::string name;
    TimeSpan span;
};

struct LabelledAudio {
    AudioPointer audio;
    std::vector<TimedPhone> phones; ///< in order; any time between them is a pause
};

/// The recording sung again by the vocoder as someone else might: at another pitch, with a vocal tract of
/// another length, more slowly, with vibrato, and in another room. The seed chooses them all. The audio must
/// have the features' rate.
LabelledAudio sungByAnother(const LabelledAudio& original, const PitchTrack& track, std::uint64_t seed);

} // namespace fushi
