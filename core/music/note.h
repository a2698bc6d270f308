#pragma once

#include "core/music/vibrato.h"
#include "core/signal/time_span.h"

#include <optional>
#include <string>
#include <vector>

namespace fushi {

enum class GraceKind {
    // The first and second FURI of a rising and of a falling transition.
    Up1,
    Up2,
    Down1,
    Down2,
    Atari,   ///< at a repeated pitch
    Kobushi, ///< any further turn, which the paper does not name
    // These are modelled in the same way, but are no ornaments.
    Scoop,     ///< up into a note, as the voice starts
    FallOff,   ///< down from the last note of a phrase
    Consonant, ///< what a consonant does to the pitch
};
inline constexpr int graceKindCount = 9;

inline bool isOrnament(GraceKind kind)
{
    return kind <= GraceKind::Kobushi;
}

/// What a fit found amiss with a command.
enum class CommandMark {
    None,
    Poor,   ///< its error is large for its height
    Gap,    ///< much of it is unvoiced, so its shape is partly a guess
    Unsure, ///< it improves the fit, but is no clear turn in the pitch, and may not come again in another fit
};

/// The standard errors of a fitted command's values.
struct GraceErrors {
    double peakMs = 0;
    double peakCents = 0;
    double widthMs = 0;
    double zeta = 0;
    double omegaPerMs = 0;
    double magnitudeCents = 0;

    bool operator==(const GraceErrors&) const = default;
};

/// An ornament, as a command to a second-order system; grace.h has the maths.
struct Grace {
    GraceKind kind = GraceKind::Atari;
    double zeta = 0.3;
    double omegaPerMs = 0.04; ///< rad/ms
    double positionMs = 0;    ///< the command's onset, from its note's onset
    double magnitudeCents = 0;
    double valleyDb = 0;    ///< how far the power dips near the pitch peak
    double valleyLagMs = 0; ///< from the pitch peak to the valley
    bool isLocked = false;  ///< a fit or a style leaves it as it is
    CommandMark fitMark = CommandMark::None;
    std::optional<GraceErrors> errors{}; ///< none unless it was fitted, clear of its bounds

    bool operator==(const Grace&) const = default;
};

/// The second-order system through which the pitch steps to a note.
struct StepShape {
    double zeta;
    double omegaPerMs;

    bool operator==(const StepShape&) const = default;
};

/// What a fit found amiss with a note.
enum class FitMark {
    None,
    Unsung,         ///< too little of it is voiced
    TooShort,       ///< it is over before a step could settle
    OffPitch,       ///< it is sung far from the pitch that it had
    SeveralPitches, ///< the singer holds more than one pitch in it
};

/// How a fit found a note to be sung, less how it is written. sung_notes.h applies it.
struct SungOffsets {
    double onsetSeconds = 0;
    double cents = 0;
    double levelDb = 0;
    bool joinsNext = false; ///< the voice goes on through the rest after it

    bool operator==(const SungOffsets&) const = default;
};

/// How a note stood in the score that it was imported from, whatever its times and its pitch are now.
struct WrittenAs {
    double startQuarters = 0; ///< in the take's WrittenFrame
    double lengthQuarters = 0;
    double pitchCents = 0;       ///< a semitone or a quarter tone
    std::optional<int> letter{}; ///< from C, which is 0, to B; MIDI gives none

    bool operator==(const WrittenAs&) const = default;
};

struct Note {
    static constexpr double defaultLevelDb = -20;

    double onsetSeconds = 0; ///< where the pitch starts its step to this note
    double offsetSeconds = 0;
    double pitchCents = 6900; ///< see cents.h
    double levelDb = defaultLevelDb;
    std::string lyric{}; ///< UTF-8
    std::vector<Grace> graces{};
    // A note that lacks these has the take's.
    std::optional<StepShape> step{};
    std::optional<Vibrato> vibrato{};
    FitMark fitMark = FitMark::None;
    /// How far the user has moved its pitch since it was marked or fitted, which the Edited version lets her
    /// hear.
    double retunedCents = 0;
    SungOffsets sung{};
    std::optional<WrittenAs> written{};

    TimeSpan span() const { return {onsetSeconds, offsetSeconds}; }
    bool operator==(const Note&) const = default;
};

} // namespace fushi
