#pragma once

#include "core/studies/nagauta/maths/nagauta_model.h"
#include "widgets/lanes/study_lanes.h"
#include "widgets/timeline/curve_painter.h"
#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto commandLaneKey = "commands";

/// One of the model's functions of time, where the model sounds.
std::function<std::optional<Curve>()> modelCurve(const Editor& editor,
                                                 double (NagautaModel::*valueAt)(double) const);

StudyLanes nagautaLanes();

} // namespace fushi
