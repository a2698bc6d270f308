#pragma once

#include "core/reports/report.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// What the pages of the Noh report are about.
struct NohQuery {
    Shared<Take> take;
    IndexRange phrase{};  ///< the take's rows that are drawn
    Shared<Take> other{}; ///< the second performer; may be null
};

enum class LineLayout {
    Stacked,  ///< each performer in his own chart and time, from the phrase's start
    Aligned,  ///< in one chart, with the second's syllables at the first's times
    Overlaid, ///< in one chart, as two readings of one recording are
};

/// Both performers' lines of the phrase, in cents from 131 Hz as in the paper. There is no chart if they
/// share no timed syllable there.
Result comparedLines(const NohQuery& query, LineLayout layout);
/// The take's line of the phrase, likewise.
std::optional<Chart> lineChart(const NohQuery& query);

/// The paper's Figure 4: the phrase's pitch where it stays, less each pitch's mean, and the drift that is
/// fitted to that.
Result centredContour(const NohQuery& query);

/// Its pages are `notes`, `movements`, `line`, `centred`, `phones`, `stacked` and `aligned`.
/// The first performance is the query's take, and a second is its other.
Report nohReport(const Performances& performances, IndexRange phrase = {});

} // namespace fushi
