#pragma once

#include "core/music/pitch_track.h"
#include "core/pitch/pitch_settings.h"
#include "core/signal/audio_source.h"

namespace fushi {

class Progress;

/// Other lines that the tracker could have followed over the range's frames, the likeliest first: at most
/// five, each clearly apart from the others and from `current`, which holds those frames as they are now.
/// Each has one frame for each of the range's. Throws Cancelled.
std::vector<std::vector<PitchFrame>> findPitchAlternatives(const AudioSource& audio,
                                                           const PitchSettings& settings, FrameRange range,
                                                           std::span<const PitchFrame> current,
                                                           Progress& progress);

} // namespace fushi
