#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto vibratoLaneKey = "vibrato";
inline constexpr auto residualLaneKey = "residual";

// The parts of a fit that the command lane does not have. Both lanes start hidden.

Lane vibratoLane(const Editor& editor);
Lane residualLane(const Editor& editor);
/// For the pitch lane.
std::shared_ptr<Layer> noteComponentLayer(const Editor& editor, std::function<bool()> isShown);

/// For the command lane: what the commands were fitted to. That is the singing less an aligned plain take, or
/// else less the note and vibrato components.
std::vector<std::shared_ptr<Layer>> fittedPatternLayers(const Editor& editor);

} // namespace fushi
