#pragma once

#include "core/nagauta/nagauta_model.h"
#include "core/signal/audio_source.h"

namespace fushi {

/// A phrase of our own on the miyako-bushi scale, with rises, falls and repeats, and no graces.
Score examplePhrase();

/// The model sung on the built-in vowel, with a singer's slow drift of pitch and power.
AudioPointer singSynthetically(const NagautaModel& model);

} // namespace fushi
