#pragma once

#include "core/music/pitch_track.h"
#include "core/pitch/pitch_settings.h"
#include "core/signal/audio_source.h"

#include <functional>

namespace fushi {

class Progress;

/// Receives each finished stretch of frames, on a worker thread, in nearly rising order.
using PitchBlockSink = std::function<void(int firstFrame, std::span<const PitchFrame> frames)>;

/// Tracks the frames in the range, in parallel blocks; the result does not depend on the number of cores.
/// The settings must be valid. `progress` advances by the seconds of audio done; the caller announces them.
std::vector<PitchFrame> trackPitch(const AudioSource& audio, const PitchSettings& settings, FrameRange range,
                                   Progress& progress, const PitchBlockSink& onBlock = {});

/// Tracks all of the audio.
PitchTrack trackPitch(const AudioSource& audio, const PitchSettings& settings, Progress& progress,
                      const PitchBlockSink& onBlock = {});

} // namespace fushi
