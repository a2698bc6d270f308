#pragma once

#include "core/agreement/disagreement.h"
#include "core/music/tier.h"

#include <vector>

namespace fushi {

/// Counts for mir_eval's alignment measures, of labels paired by their text, and for its onset measure, which
/// ignores the text. Blank intervals and pauses (sil, sp, pau) are no labels.
struct LabelAgreement {
    int referenceCount = 0;
    int otherCount = 0;
    int withinWindow = 0;                ///< of the pairs
    int onsetMatches = 0;                ///< whatever their text
    std::vector<double> errorsSeconds{}; ///< of each pair's onset, without its sign
    std::vector<Disagreement> disagreements{};

    void pool(const LabelAgreement& more);
};

/// Makes as many pairs with the same text as their order allows, and of those pairings the closest in time.
LabelAgreement agreementOfLabels(const Tier& reference, const Tier& other, double windowSeconds);

} // namespace fushi
