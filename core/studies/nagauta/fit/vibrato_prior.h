#pragma once

#include "core/studies/nagauta/fit/contour.h"

namespace fushi {

/// Gives the contour its carrier and its knots, from what its notes and graces leave unexplained.
///
/// A slight vibrato is expected everywhere, and a deep one only where the pitch swings evenly about its note
/// for several cycles. A kobushi run is as quick, but is brief or lies to one side, and so is left to graces.
void expectVibrato(Contour& contour);

} // namespace fushi
