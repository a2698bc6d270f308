#pragma once

#include "core/playback/experiment.h"
#include "core/studies/listening/listening_test.h"

namespace fushi {

class Progress;

/// Gives the test the plan's design, and renders its sounds into the test's folder. Throws FileError, or
/// Cancelled.
void fillFromPlan(ListeningTest& test, const ExperimentPlan& plan, Progress& progress);

} // namespace fushi
