#pragma once

#include "core/project/take.h"

class QWidget;

namespace fushi {

/// Asks how the take's notes are to be written, starting from its notation. MIDI has no staff, and so no
/// choice for the pitches. Nothing if the user cancels.
std::optional<Notation> askNotation(QWidget& window, const Take& take, bool hasStaff);

} // namespace fushi
