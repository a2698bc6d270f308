#pragma once

#include "core/alignment/doubt.h"
#include "core/alignment/state_scores.h"

namespace fushi {

struct FoundPhone {
    int hmm = 0;
    FrameRange frames{}; ///< none if it is not sung
    int mostEdgeFrames = usualEdgeFrames;
    PhoneEvidence evidence{};
    // Where these hold nothing else.
    FrameRange pauseBefore{};
    FrameRange finalPause{};
};

/// One for each phone of a text; none if it cannot fit.
using Segmentation = std::vector<FoundPhone>;

/// No one price suits the filler. Where it is cheap it takes singing that the model hears poorly, and the
/// text is squeezed; where it is dear the text is stretched over other sound. So the text is aligned at both,
/// and wherever the two differ, that one is taken whose phones suit their frames better, each phone counting
/// alike. Throws Cancelled.
Segmentation segmentationOf(const Utterance& utterance, const PhoneModel& model, StateScores& scores,
                            Progress& progress);

} // namespace fushi
