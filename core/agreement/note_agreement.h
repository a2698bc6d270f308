#pragma once

#include "core/agreement/disagreement.h"
#include "core/music/note.h"

#include <span>
#include <vector>

namespace fushi {

/// Counts for mir_eval's transcription measures (Raffel et al., ISMIR 2014). Each note is matched at most
/// once.
struct NoteAgreement {
    int referenceCount = 0;
    int otherCount = 0;
    int onsetMatches = 0;
    int matches = 0; ///< in onset and pitch
    int offsetMatches =
        0; ///< and in offset too: within a fifth of the note's length, or 50 ms if that is more
    std::vector<Disagreement> disagreements{};

    void pool(const NoteAgreement& more);
};

/// Both lists are in order of onset.
NoteAgreement agreementOfNotes(std::span<const Note> reference, std::span<const Note> other,
                               double windowSeconds);

} // namespace fushi
