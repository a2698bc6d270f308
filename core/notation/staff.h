#pragma once

#include "core/notation/rhythm.h"
#include "core/notation/spelling.h"

namespace fushi {

/// A plain or dotted note value.
struct NoteValue {
    int halvings; ///< of a whole note: a quarter has 2
    bool isDotted;

    Ticks ticks() const { return (4 * ticksPerQuarter >> halvings) * (isDotted ? 3 : 2) / 2; }
};

struct Notehead {
    SpeltPitch pitch;
    bool showsAccidental = false;
};

struct GraceNote {
    Notehead head;
    GraceKind kind;
};

enum class Beam { Begin, Continue, End, ForwardHook, BackwardHook };

/// A notehead or a rest.
struct StaffItem {
    TickSpan span;
    std::optional<NoteValue> value; ///< none for the rest of a whole bar
    std::optional<int> note{};      ///< in the score; none for a rest
    Notehead head{};
    int tuplet = 0;         ///< the number over it, if it is in a tuplet
    NoteValue tupletStep{}; ///< what that number counts
    bool startsTuplet = false;
    bool endsTuplet = false;
    bool endsTie = false;
    bool startsTie = false;
    bool hasFermata = false;
    std::vector<Beam> beams{}; ///< that of eighths first
    std::vector<GraceNote> gracesBefore{};
    std::vector<GraceNote> gracesAfter{};
};

struct StaffBar {
    PlacedBar bar; ///< which always has its key
    std::vector<StaffItem> items;
};

/// All that is printed, bar by bar. The ornaments are the sure ones of `ornamented`, which has the same time.
std::vector<StaffBar> staffOf(const Score& score, const Score& ornamented, const WrittenRhythm& rhythm,
                              const Spelling& spelling);

} // namespace fushi
