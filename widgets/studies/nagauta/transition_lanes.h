#pragma once

#include "core/studies/nagauta/nagauta_tables.h"
#include "widgets/timeline/lane.h"

namespace fushi {

/// A lane each for the rises, the falls and the repeats of one take or two, over `TransitionTraces::span`:
/// every transition as a thin line, and each take's median as a bold one.
Lanes transitionLanes(const Takes& takes, TraceQuantity quantity);

} // namespace fushi
