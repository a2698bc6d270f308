#pragma once

#include "core/formats/content/reading.h"
#include "core/formats/content/writing.h"

namespace fushi {

/// A TextGrid, Pitch or PitchTier, or a collection of them, in any of Praat's forms.
void readPraat(Reading& reading);

/// Both are in the long text form.
QByteArray textGridFile(Writing& writing);
QByteArray pitchTierFile(Writing& writing);

} // namespace fushi
