#pragma once

#include "core/music/notation.h"
#include "core/music/score.h"
#include "core/music/tier.h"

#include <set>
#include <span>

namespace fushi {

/// A place or a length on the staff.
using Ticks = long long;
inline constexpr Ticks ticksPerQuarter = 3360; // 32 × 3 × 5 × 7, so that every tuplet is whole

struct TickSpan {
    Ticks start;
    Ticks end;

    Ticks length() const { return end - start; }
    bool operator==(const TickSpan&) const = default;
};

struct PlacedBar {
    TickSpan span;
    std::optional<Metre> metre{};
    std::optional<int> fifths{};
    Ticks origin = span.start; ///< where its beats are counted from; before its start in a pickup
    bool goesOn = false;       ///< its phrase is too long for a line, and no barline is drawn after it
};

/// So many equal notes in the time of a quarter or a half note.
struct Tuplet {
    int count;
    Ticks length = ticksPerQuarter;
};
using Tuplets = std::map<Ticks, Tuplet>; ///< by their start

/// A place in the score and its time in the recording.
struct Anchor {
    double quarters;
    double seconds;
};

/// Joins at least two anchors, which rise in both, by straight lines, and carries on the first and the last.
double secondsAt(std::span<const Anchor> anchors, double quarters);
double quartersAt(std::span<const Anchor> anchors, double seconds);

/// Where notes are written.
struct WrittenRhythm {
    std::vector<PlacedBar> bars;
    std::vector<TickSpan> notes; ///< one for each of the score's, in order and never overlapping
    Tuplets tuplets{};
    std::set<Ticks> fermatas{}; ///< the starts of notes and rests that last much longer than they are written
    TempoChanges tempi{};       ///< as they are shown
    bool isTempoApproximate = false;
    int dividedBeatCount = 0;      ///< those with a finer step than the grid's
    std::vector<Anchor> anchors{}; ///< none in free rhythm, where the bars keep no time
};

/// Whether most of the notes still have their places in an imported score.
bool isWrittenOut(const Score& score, const Notation& notation);

/// Its points or its boundaries, but for the start of a tier of intervals.
int beatCountOf(const Tier& tier);

/// The score must have notes. Nothing if the notation names a tier of beats that is missing, or has fewer
/// than two, or if the notes would need more than WrittenFrame::mostBars.
std::optional<WrittenRhythm> rhythmOf(const Score& score, const Notation& notation,
                                      std::span<const Tier> tiers);

} // namespace fushi
