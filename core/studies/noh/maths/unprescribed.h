#pragma once

#include "core/studies/noh/maths/melody_line.h"

namespace fushi {

// What the singing has beyond the line.

struct NoteVibrato {
    double rateHz;
    double extentCents; ///< from peak to peak
    double asymmetry;   ///< (above − below) / (above + below), about the line
};

/// Nothing if the span has under two cycles.
std::optional<NoteVibrato> vibratoIn(const MelodyLine& line, TimeSpan span);

/// A stretch in which the vibrato's centre leaves the line by a semitone or more, as in a slide into a
/// phrase.
struct CandidateOrnament {
    TimeSpan span;
    double peakCents;
};

std::vector<CandidateOrnament> candidateOrnaments(const PhraseLine& line);

} // namespace fushi
