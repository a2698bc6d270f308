#pragma once

#include "core/signal/audio_source.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// The phones with times of our own making. Each performer has his own.
NohPhones timedByPerformer(const NohPhones& phones, int performer);

/// Timed phones chanted by a formant synthesiser, on a drifting scale, with a deep vibrato and a slide into
/// each phrase. It knows the vowels, the nasals, and k, g, t, b, s, h, r and y.
AudioPointer chantSynthetically(const NohPhones& timed, int performer);

} // namespace fushi
