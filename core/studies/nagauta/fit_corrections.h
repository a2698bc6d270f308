#pragma once

#include "core/studies/nagauta/nagauta.h"

namespace fushi {

// What the user can do to a take's notes and its fit together.

/// Takes back the edits that were made in the span since its fit. Lyrics stay.
void revertToFit(Take& take, TimeSpan span);

/// Declares the edits of the fitted notes in the span to be how they were sung. They then count in
/// statistics, and are no longer heard as a change. The commands that differ are locked.
void correctFit(Take& take, TimeSpan span);
/// This is a reading of the singing and no experiment, so the fit gets it too. The command is locked.
void setGraceKind(Take& take, GraceIndex index, GraceKind kind);
/// Moves and tunes the notes that start in the span to how the fit found them sung.
void takeOverSungNotes(Take& take, TimeSpan span);

} // namespace fushi
