#pragma once

#include "core/pitch/pitch_excerpt.h"

namespace fushi {

/// The excerpt with its instruments turned down, in two steps.
///
/// Under a window of a quarter of a second, a string or a pipe draws thin level lines in the spectrogram,
/// while even a held voice wavers enough to spread over several bins. With S the median of the magnitudes
/// along time and W their median along frequency, each bin keeps the share W³ / (W³ + (βS)³).
///
/// That spares the start of a plucked note, which spreads too. So under a short window, with A the amount by
/// which the removed sound is louder just after a moment than just before it, a bin of magnitude V
/// then keeps V² / (V² + (αA)²).
PitchExcerpt withoutInstruments(const PitchExcerpt& excerpt);

} // namespace fushi
