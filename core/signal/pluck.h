#pragma once

#include <span>

namespace fushi {

/// Adds a bright synthetic string that is plucked at that time. Its fundamental starts at an amplitude of 1.
void addPluck(std::span<float> samples, int sampleRate, double seconds, double hz);

} // namespace fushi
