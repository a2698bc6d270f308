#pragma once

#include <functional>

namespace fushi {

/// Calls `work` with 0 … count − 1, in rising order of starting, on this thread and on any cores that other
/// calls leave idle. The first exception stops what has not started, and is thrown again here.
void forEachInParallel(int count, const std::function<void(int index)>& work);

int coreCount();

} // namespace fushi
