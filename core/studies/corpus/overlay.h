#pragma once

#include "core/reports/report.h"
#include "core/studies/corpus/corpus.h"

namespace fushi {

enum class MatchedBy { Pitch, Notes };

struct FoundOverlay {
    Overlay overlay;
    QStringList remarks; ///< on the takes that were left out, or that may not have the passage
};

/// Finds that span of the reference in each of the others. Throws std::runtime_error if none has it, or
/// Cancelled.
FoundOverlay overlayOf(const Shared<Take>& reference, TimeSpan span, const Takes& others, MatchedBy by,
                       Progress& progress);

/// The member's sung pitch in the time and the key of another member; NaN outside the passage.
double overlaidCentsAt(const PassageMatch& member, const PitchTrack& track, const PassageMatch& shown,
                       double seconds);

/// The page `overlay`, with the curves and where each lies. Its exported table has every frame.
Report overlayReport(const Project& project);

} // namespace fushi
