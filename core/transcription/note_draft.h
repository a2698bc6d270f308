#pragma once

#include "core/music/stretches.h"
#include "core/transcription/note_finder.h"

namespace fushi {

/// What Fushi remembers of its searches for a take's notes, so that it can tell its own from the user's.
///
/// A note is a draft while it has a span that was found, the pitch and level that are sung in it, and nothing
/// else. Any other note is the user's, and so is the place of a found note that she has changed or deleted.
struct NoteDraft {
    int detail = 0; ///< see `mostNoteDetail`
    Stretches<NoteStyle> searched;
    std::vector<TimeSpan> found; ///< in order, and never overlapping

    bool operator==(const NoteDraft&) const = default;
};

/// What notes are found in.
struct NoteSource {
    const PitchTrack& track;
    const VowelCues* vowels = nullptr; ///< null for a track without a recording
};

/// Gives notes to the singing in the span that has none, and returns how many. No note that is there changes.
/// The sliver that is sung just before or after one is left without.
int fillNotes(Score& score, NoteDraft& draft, const NoteSource& source, TimeSpan span, NoteStyle style);

/// Finds the draft notes again, at that detail. The user's notes stay as they are.
void redraftNotes(Score& score, NoteDraft& draft, const NoteSource& source, int detail);

struct NoteReplacement {
    int foundCount = 0; ///< if it is 0, nothing has changed
    // Of the notes that went.
    int noteCount = 0;
    int graceCount = 0;
    int lyricCount = 0;
};

/// Puts found notes in the place of all that are in the span. Each lyric goes to the new note that shares
/// most time with its old one, or else is nearest. Lyrics that meet in one note are joined.
NoteReplacement findNotesAfresh(Score& score, NoteDraft& draft, const NoteSource& source, TimeSpan span,
                                NoteStyle style);

/// The stretches in which two scores have different notes. No note that they share lies in one.
std::vector<TimeSpan> spansThatDiffer(const Score& one, const Score& other);

} // namespace fushi
