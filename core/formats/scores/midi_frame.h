#pragma once

#include "core/formats/content/file_content.h"

namespace fushi {

/// Takes the notes, whose `written` places are those of their ticks, for a written score, and returns its
/// bars. Notes that do not keep to the beat were played freely, and have no bars. `metres` are by their place
/// in quarter notes.
WrittenFrame frameOfMidi(std::vector<Note>& notes, const std::map<double, Metre>& metres,
                         const TempoChanges& tempi);

} // namespace fushi
