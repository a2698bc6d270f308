#pragma once

#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/chorus/maths/chorus_frames.h"

#include <span>

namespace fushi {

/// A change of the score's pitch within a phrase. Places are in frames, and may lie between two.
struct ScoreStep {
    /// How far from the score a singer may change note. Further off she would be singing another note of it.
    static constexpr double reachFrames = 30;

    double written = 0;
    double place = 0; ///< where it is taken to be sung
    double cents = 0;
    FrameRange phrase;

    /// How much of the step has been made at that frame, from 0 to 1, after the frames' smoothing.
    double shareAt(int frame) const { return shareAfter(frame - place); }
    static double shareAfter(double frames);
};

using ScoreSteps = std::vector<ScoreStep>;

/// Each at its written place.
ScoreSteps stepsOf(const ChorusFrames& frames);

/// Puts the steps where the staircase lies closest to the sung pitch, which is half way through each move.
ScoreSteps stepsAsSung(const ChorusFrames& frames, ScoreSteps steps);

/// Keeps each step within its reach, and none before the one that it follows.
void keepInOrder(ScoreSteps& steps);

/// The frames' score with its steps at their places.
std::vector<double> scoreWith(const ChorusFrames& frames, const ScoreSteps& steps);

/// The frames, with the score changing note when a fit found that the singer does. The moves must be of one
/// take. Steps that have none stay.
ChorusFrames withStepMoves(ChorusFrames frames, std::span<const StepMove> moves);

} // namespace fushi
