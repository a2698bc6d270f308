#pragma once

#include "core/studies/nagauta/maths/transitions.h"
#include "widgets/studies/nagauta/grace_layers.h"

namespace fushi {

/// Adds a grace that peaks at the time, and picks it.
void addGraceAt(Editor& editor, double peakSeconds, std::optional<Ornament> ornament);

/// Drags a grace's peak to another time and height.
Tool gracePeakTool(Editor& editor, GraceScale scale);

/// In the command lane: moves a command, drags its edges, and adds one at a double click.
Tool commandBoxTool(Editor& editor);

} // namespace fushi
