#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"

namespace fushi {

/// A phrase with the notes that its score lacks. A pitch that is held inside another note would be tiled with
/// graces, so it is a note of its own while the fit lasts.
class HiddenNotes {
public:
    HiddenNotes(const Score& phrase, const PitchTrack& track);

    const Score& completed() const { return m_completed; }
    /// The score's own notes again, from those completed and fitted. Any that hid others are marked.
    std::vector<Note> rejoined(Score fitted) const;

private:
    Score m_completed;
    std::vector<bool> m_isHidden;
};

} // namespace fushi
