#pragma once

#include "core/studies/nagauta/fit/contour.h"

namespace fushi {

class Progress;

// Each of these throws Cancelled.

/// Fits the terms that the contour has, from its start to its end.
void refineContour(Contour& contour, Progress& progress);

/// Adds graces where the residual is most like one, as long as each lowers the cost by more than its price
/// once all around it has been fitted again; then drops those that no longer do.
void searchGraces(Contour& contour, Progress& progress);

} // namespace fushi
