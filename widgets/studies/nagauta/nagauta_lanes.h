#pragma once

#include "widgets/timeline/curve_painter.h"
#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto commandLaneKey = "commands";

/// One of the model's functions of time, where the model sounds.
std::function<std::optional<Curve>()> modelCurve(const Editor& editor,
                                                 double (NagautaModel::*valueAt)(double) const);
std::vector<Tick> centsTicks(const LaneView& view);

/// Lays the model's curves over the sung ones, with a handle on each grace's peak.
void addModelLayers(Editor& editor, Lane& pitch, Lane& power);

/// The FURI and ATARI commands, and the grace component that they make.
Lane commandLane(Editor& editor);

} // namespace fushi
