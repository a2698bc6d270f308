#pragma once

#include "core/reports/report.h"

namespace fushi {

/// The held notes of the takes with each value of the column, or of all together if it is empty. The page
/// `pitches` has them as they are sung, and `degrees` within an octave above each take's last held note.
Report pitchHistograms(const Takes& takes, const QString& column);

/// The peaks of their held notes, as pitches within the lowest octave.
std::vector<double> peakPitchesOf(const Takes& takes);

} // namespace fushi
