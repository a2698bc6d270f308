#pragma once

#include "core/playback/experiment.h"

namespace fushi {

/// The paper's two listening tests. Without a selection they use every take that has commands.
std::vector<Experiment> nagautaExperiments();

} // namespace fushi
