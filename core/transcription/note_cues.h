#pragma once

#include "core/transcription/pitch_plateaus.h"
#include "core/transcription/sung_line.h"
#include "core/transcription/vowel_cues.h"

namespace fushi {

/// What a sung line says about its notes. `vowels` has a value for each of its frames, or none at all if
/// there is no recording.
///
/// A note gains by starting after a gap in the voicing, and where a vowel is heard to start. Without a
/// recording, the valley that a voiced consonant leaves in the level stands in for that. A valley under the
/// peak of a grace is not one, and neither is the ripple of a vibrato or a hall.
///
/// A consonant says little about the pitch of a note, and so does the scoop into a syllable.
NoteEvidence evidenceIn(const SungLine& line, std::span<const VowelFrame> vowels);

/// Lets each upward grace, with the rebound that follows it, say less about the pitch of a note.
void discountGraces(NoteEvidence& evidence);

/// The frames at which the upward graces on a plateau peak: brief, and well clear of its vibrato.
std::vector<int> findGracePeaks(const SungLine& line, const Plateau& plateau);

} // namespace fushi
