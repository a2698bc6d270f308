#pragma once

#include "core/playback/versions.h"
#include "core/vocoder/bend.h"

namespace fushi {

class MelodyLine;

// For these, the take's corrections must be in its track already.

/// The voice of any version but the recording, through the vocoder and without accompaniment.
Song songOf(const Take& take, const AudioPointer& audio, Version version, int sampleRate,
            const Alteration& alteration);

/// How the Edited version differs from the singing in pitch and power.
Bend editedBendOf(const Take& take, const Alteration& alteration);

/// Null unless the Model is to be the take's Noh line.
std::shared_ptr<const MelodyLine> heardLine(const Take& take);

} // namespace fushi
