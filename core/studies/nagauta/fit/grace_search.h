#pragma once

#include "core/studies/nagauta/fit/contour.h"
#include "core/studies/nagauta/fit/visible_turns.h"

#include <span>

namespace fushi {

class Progress;

// Each of these throws Cancelled.

/// Gives the contour a grace for each turn, but for one that is a note of its own, or is locked already.
void addVisibleTurns(Contour& contour, std::span<const VisibleTurn> turns);
/// Fits the terms that the contour has, from its start to its end.
void refineContour(Contour& contour, Progress& progress);

/// Adds graces where the residual is most like one, as long as each lowers the cost by more than its price
/// once all around it has been fitted again; then drops those that no longer do.
void searchGraces(Contour& contour, Progress& progress);

} // namespace fushi
