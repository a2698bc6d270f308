#pragma once

#include "core/alignment/augmentation.h"
#include "core/reports/report.h"
#include "core/studies/noh/maths/chant.h"

#include <cmath>

namespace fushi {

/// How the take's segmentation differs from one that is given, by the paper's two measures: the mean absolute
/// error of the onsets, and that of the line which each gives.
struct SegmentationError {
    IndexRange rows;
    int onsetCount = 0;
    double onsetSeconds = NAN;
    double lineCents = NAN; ///< NaN without pitches
};

struct SegmentationErrors {
    SegmentationError whole;
    std::vector<SegmentationError> phrases;
};

SegmentationErrors segmentationErrors(const Take& take, std::span<const TimedPhone> labels);

/// Its pages are `errors` (the paper's Figure 8), `lines` (its Figure 7, of that phrase) and `onsets`.
Report segmentationReport(const Performances& performance, std::vector<TimedPhone> labels, IndexRange phrase);

} // namespace fushi
