#pragma once

#include "core/playback/versions.h"
#include "core/vocoder/bend.h"

namespace fushi {

// For these, the take's corrections must be in its track already.

/// The voice of any version but the recording, through the vocoder and without accompaniment.
Song songOf(const Take& take, const AudioPointer& audio, Version version, int sampleRate,
            const Alteration& alteration);

/// How the Edited version differs from the singing in pitch and power.
Bend editedBendOf(const Take& take, const Alteration& alteration);

} // namespace fushi
