#pragma once

#include "core/signal/audio_source.h"
#include "core/studies/nagauta/maths/nagauta_model.h"
#include "core/vocoder/song.h"

namespace fushi {

/// A phrase of our own on the miyako-bushi scale, with rises, falls and repeats, and no graces.
Score examplePhrase();

/// Scores of our own after the paper's three types, which it does not print. Type 1 rises and falls by step,
/// type 2 by leap, and type 3 repeats its pitches. Each note lasts `noteSeconds`.
Score exampleOfType(int type, double noteSeconds);

/// The default commands, each varied by up to a fifth as a singer's are.
Score withVariedGraces(Score score);

/// The model sung on the built-in vowel, with a singer's slow drift of pitch and power.
AudioPointer singSynthetically(const NagautaModel& model);

/// The voice with a synthetic string 6 dB below it. That plays each note an octave lower and a little ahead
/// of her, and its open E between them.
AudioPointer withPluckedString(const AudioSource& voice, const Score& score);

} // namespace fushi
