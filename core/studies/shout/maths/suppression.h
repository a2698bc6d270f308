#pragma once

#include "core/studies/shout/maths/fine_frames.h"
#include "core/studies/shout/maths/shout.h"
#include "core/vocoder/song.h"

namespace fushi {

/// Where the song differs from the recording's resynthesis: the shouts and whatever has been changed. In
/// order.
std::vector<TimeSpan> spansSungFinely(const Shout& shout);

/// The parts of those in which a feature is not as it was sung.
std::vector<TimeSpan> spansOfChangedShout(const Shout& shout);

/// The song at 1 ms, with the recording's own fast modulation in those spans, and each feature scaled by its
/// amount. Unless the song has the recording's voice, only the pitch changes.
Song withShoutScaled(Song song, const Shout& shout, std::shared_ptr<const FineFrames> frames,
                     bool hasOwnVoice);

} // namespace fushi
