#pragma once

#include "core/studies/chorus/maths/spring_fit.h"

namespace fushi {

/// The paper's Table 4. Element [s][m] is the mean RMSE of singer s's takes under singer m's model.
///
/// Take k of every singer is held out in turn and the models fitted to the rest, so that no model has seen
/// the take that tests it, and all rest on about as many. Each singer needs two takes.
std::vector<std::vector<double>> crossValidatedRmse(const std::vector<std::vector<ChorusFrames>>& singers,
                                                    SpringMethod method = SpringMethod::OwnTiming);

} // namespace fushi
