#pragma once

#include "core/studies/noh/maths/chant.h"
#include "widgets/timeline/lane.h"

namespace fushi {

/// A phrase as the commentaries draw it: a line with a bullet for each syllable, over the kana and the
/// pitches' names. Syllable i runs from i to i + 1 on the lane's time axis.
Lanes notationLanes(const NohPhones& phones, IndexRange phrase);

} // namespace fushi
