#pragma once

#include "core/music/score.h"
#include "core/music/score_edits.h"

#include <functional>

namespace fushi {

// A fit never changes the user's notes. What it finds of their onsets, tuning and level lies beside them, in
// Note::sung. A grace's position counts from the written onset.

/// A fit joins two notes across a rest that is sung through, if that is shorter than this.
inline constexpr double longestJoinedRestSeconds = 1;

/// The same notes, index for index, with their offsets applied. Their graces stay where they sound.
Score asSung(const Score& score);
/// Gives the note at that index the graces, step, vibrato, mark and offsets that make it sung as `sung` is.
void setSinging(Score& score, int index, const Note& sung);
/// For changes that go by the sung steps, as placing a FURI does. They may change graces, steps and vibratos.
void changeAsSung(Score& score, const std::function<void(Score& sung)>& change);
/// Writes the notes that start in the spans, which are in order, as they are sung, and leaves all others as
/// they are, but for the end of a `previous` note that follows.
void takeOverSinging(Score& score, const std::vector<TimeSpan>& spans, Neighbour previous);

} // namespace fushi
