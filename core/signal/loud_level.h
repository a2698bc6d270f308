#pragma once

#include "core/signal/audio_source.h"

namespace fushi {

enum class Loudest {
    Passages, ///< the level that a twentieth of the recording reaches
    Peak,     ///< that, or 6 dB below its loudest moment if more: for a stretch that may be nearly all rest
};

/// The level of the recording's loud passages, from short probes spread over all of it.
double loudLevelDb(const AudioSource& audio, Loudest which = Loudest::Passages);

} // namespace fushi
