#pragma once

#include "core/pitch/pitch_candidates.h"

namespace fushi {

/// An unbroken run of pitch through successive hops.
struct CandidateRun {
    int firstHop = 0;
    std::vector<PitchCandidate> candidates;

    /// Each hop stands for the ticks that are nearest to it.
    int firstTick() const { return firstHop * PitchExcerpt::ticksPerHop - PitchExcerpt::ticksPerHop / 2; }
    int endTick() const { return endHop() * PitchExcerpt::ticksPerHop - PitchExcerpt::ticksPerHop / 2; }
    int endHop() const { return firstHop + static_cast<int>(candidates.size()); }
};

/// The best path through the candidates and an unvoiced state (Viterbi), cut at its rests and leaps.
///
/// A path earns the salience of its candidates and pays for each change of voicing, and for each step of
/// pitch that the candidates' slopes do not explain. Far below `loudDb` the unvoiced state earns more.
/// A drop of an octave that is back within a tenth of a second is undone.
std::vector<CandidateRun> choosePitchPath(std::span<const HopCandidates> hops, double loudDb);

} // namespace fushi
