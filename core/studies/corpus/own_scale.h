#pragma once

#include "core/project/display.h"

#include <QString>

namespace fushi {

// Each gives the display a scale of her own, and shows it.

/// Cents above the hon, with spaces or commas between them. Throws std::runtime_error.
void useTypedScale(Display& display, const QString& text);
/// A Scala file, built on the hon. Throws FileError.
void useScalaFile(Display& display, const QString& path);
/// Lines through those pitches, in every octave. Throws std::runtime_error if there are none.
void usePitchesAsScale(Display& display, const std::vector<double>& pitchesCents);

} // namespace fushi
