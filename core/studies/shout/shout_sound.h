#pragma once

#include "core/playback/study_sound.h"
#include "core/project/take_audio.h"
#include "core/studies/shout/maths/shout.h"

namespace fushi {

/// The recording, with only those parts of the span sung again in which it shouts or has been changed. The
/// take must have its recording and a track.
AudioPointer soundWithShout(const OpenTake& open, TimeSpan span);

extern const StudySound shoutSound;

} // namespace fushi
