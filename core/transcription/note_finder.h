#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"

namespace fushi {

enum class NoteStyle {
    General,
    Nagauta, ///< an ATARI starts a new note at the same pitch
};

/// The notes sung within the span, with their pitch and level. A grace or a vibrato is not a note.
///
/// Each voiced stretch is cut into syllables by its level, and each syllable into plateaus by its pitch. A
/// note starts with its vowel or with its step, and notes sung legato abut.
Score findNotes(const PitchTrack& track, TimeSpan span, NoteStyle style);

} // namespace fushi
