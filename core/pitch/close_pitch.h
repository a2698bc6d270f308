#pragma once

#include "core/music/pitch_track.h"
#include "core/signal/audio_source.h"

namespace fushi {

/// The pitch at each millisecond of the range, by the refinement of the Fine method, along a track that is
/// already known. It keeps that track's voicing and its octave, and so the user's corrections. Frame 0 of the
/// result is the range's first.
PitchTrack followClosely(const AudioSource& audio, const PitchTrack& track, FrameRange milliseconds);

} // namespace fushi
