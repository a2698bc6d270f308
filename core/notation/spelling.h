#pragma once

#include "core/music/score.h"

#include <array>
#include <span>

namespace fushi {

/// A notehead's place on the staff, with its accidental.
struct SpeltPitch {
    int step = 0;     ///< white keys above C−1, so that middle C is 35
    double alter = 0; ///< semitones

    int letter() const { return step % 7; } ///< C is 0
    int octave() const { return step / 7 - 1; }
    double cents() const;

    bool operator==(const SpeltPitch&) const = default;
};

enum class Clef { Treble, TrebleOctaveDown, Bass };

/// How a melody's pitches are written.
struct Spelling {
    double tuningCents = 0; ///< how much higher it is sung than written, within half a semitone
    int fifths = 0;         ///< the key signature that needs the fewest accidentals
    int keyShift = 0;       ///< in fifths: how far an imported score's keys move, if it was fitted to another
    Clef clef = Clef::Treble;
    /// For each pitch class, how much more often the melody leaves it by a semitone up than down.
    std::array<int, 12> leanings{};
    std::vector<SpeltPitch> notes;

    /// Its plainest name in the key, which is the same all through the piece. A black key outside the key is
    /// a sharp if it leans up, and a flat if it leans down.
    SpeltPitch spelt(int midiNote) const;
};

/// The mean deviation from the semitones, taken round a circle of 100 cents.
double tuningOf(std::span<const double> cents);

/// In whole semitones, once the singer's tuning is taken out. A note that was imported keeps its spelling,
/// quarter tones too, unless it has been moved. `writtenFifths` is the imported score's first key.
Spelling spellingOf(const Score& score, std::optional<int> writtenFifths, bool takesOutTuning);

bool isInKey(int midiNote, int fifths);
/// What the key signature does to the letter.
int alterInKey(int letter, int fifths);

} // namespace fushi
