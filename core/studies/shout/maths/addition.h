#pragma once

#include "core/studies/shout/maths/shout.h"
#include "core/vocoder/song.h"

namespace fushi {

/// The song at 1 ms, made to shout within the stretches.
///
/// One sinusoid, whose rate wanders, moves the pitch and the envelope's level; the level moves most at 3 kHz.
/// The lift at 2 kHz leaves the power as it was. All three rise and fall along half a cosine at a stretch's
/// ends.
Song withShoutAdded(Song song, const Stretches<AddedShout>& added);

} // namespace fushi
