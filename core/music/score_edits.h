#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"

namespace fushi {

// Edits that keep a score in order. A request that goes too far is taken as far as it can go.

inline constexpr double shortestNoteSeconds = 0.01;

/// Gives the note the pitch and level sung during it. Returns false, changing nothing, if nothing was sung.
bool measureNote(Note& note, const PitchTrack& track);

/// Gives the note a pitch that the user wants to hear, and remembers how far that is from what was sung.
void retuneNote(Note& note, double pitchCents);

/// Measures again those notes that touch the span and that nobody has retuned since they were measured.
void followCorrection(Score& score, TimeSpan span, const PitchTrack& before, const PitchTrack& after);

/// Starts a note at the time and returns its index. Inside a note this splits it; in a rest the new note
/// lasts while the singing does. Returns nothing where there is no room for a note.
std::optional<int> markOnset(Score& score, double seconds, const PitchTrack& track, double takeEndSeconds);

/// Makes the span one new note, cutting back or removing the notes that it covers.
std::optional<int> markNote(Score& score, TimeSpan span, const PitchTrack& track);

/// Puts the notes, cut to the span, in the place of those that are there.
void replaceNotes(Score& score, TimeSpan span, const Score& notes, const PitchTrack& track);

/// Puts the note in the place of those whose middles it covers, and cuts back any other that it overlaps.
void putNote(Score& score, const Note& note);

/// Whether the middles of all its notes do.
bool liesWithin(const Score& score, TimeSpan span);

/// Whether a rest, or the time before or after the notes, holds a second or more of singing.
bool leavesSingingOut(const Score& score, const PitchTrack& track);

/// Joins the note to the one before it. Lyrics are joined, and graces stay where they sound.
void mergeWithPrevious(Score& score, int index, const PitchTrack& track);

/// Gives each note the lyric of the one in the other score that shares its middle, as it does that one's.
void copyLyrics(Score& score, const Score& from);

/// Whether a neighbour that abuts a moved boundary follows it, or lets a rest open.
enum class Neighbour { Follows, Stays };

void moveOnset(Score& score, int index, double seconds, Neighbour previous);
void moveOffset(Score& score, int index, double seconds, Neighbour next, double takeEndSeconds);
/// Moves both ends; neighbours that abut the note follow.
void shiftNote(Score& score, int index, double bySeconds, double takeEndSeconds);

} // namespace fushi
