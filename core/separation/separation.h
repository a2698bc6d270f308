#pragma once

#include "core/music/pitch_track.h"
#include "core/music/shared.h"
#include "core/signal/audio_source.h"

namespace fushi {

// The singer whose pitch the track holds, apart from all else in the recording. She is separated as she is
// read, a few seconds at a time, and the sources that are alive for one recording and track share what has
// been done.

/// Throughout the recording, so that in a solo passage the noise of the room goes.
AudioPointer separatedVoice(const AudioPointer& recording, const Shared<PitchTrack>& track);

/// Where the track has found accompaniment, reaching beyond its ends if it does so there.
std::vector<TimeSpan> accompaniedSpansOf(const PitchTrack& track);

/// Only where the track has found accompaniment; elsewhere, and without a track, the recording itself. This
/// is what is analysed and changed as the voice.
AudioPointer voiceIn(const AudioPointer& recording, const Shared<PitchTrack>& track);

} // namespace fushi
