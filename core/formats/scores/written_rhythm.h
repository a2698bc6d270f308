#pragma once

#include "core/formats/content/writing.h"
#include "core/notation/rhythm.h"

namespace fushi {

/// The rhythm of the take's notes, by its notation. Throws FileError.
WrittenRhythm rhythmToWrite(Writing& writing);

} // namespace fushi
