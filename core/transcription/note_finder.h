#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"

namespace fushi {

enum class NoteStyle {
    General,
    Nagauta, ///< an ATARI starts a new note at the same pitch
};

class VowelCues;

/// The detail of a search runs from this many below zero, for fewer notes, to this many above, for more.
inline constexpr int mostNoteDetail = 5;

/// The notes sung within the span, with their pitch and level. A grace, a vibrato or a scoop is not a note.
///
/// One search weighs the steps of the pitch against the signs that a syllable starts. Those come from the
/// track's voicing and level and, far better, from `vowels` if the track has a recording. A note starts with
/// its vowel or with its step, and notes sung legato abut.
Score findNotes(const PitchTrack& track, TimeSpan span, NoteStyle style, const VowelCues* vowels = nullptr,
                int detail = 0);

} // namespace fushi
