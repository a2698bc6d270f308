#pragma once

#include "core/pitch/pitch_line.h"

namespace fushi {

/// For each tick, how much speaks for the line being sung (positive) or played (negative).
///
/// The same runs are measured in the mixture, and in what is left of it without the instruments. A singer's
/// harmonics are strong in both, and the pitch wanders. A played note is struck, then fades at one pitch.
std::vector<float> singerEvidence(std::span<const CandidateRun> runs, const PitchLine& inVoice,
                                  const PitchLine& inMixture, double loudDb);

} // namespace fushi
