#pragma once

#include "core/music/vibrato.h"
#include "core/signal/time_span.h"

#include <optional>
#include <string>
#include <vector>

namespace fushi {

/// The first and second FURI of a rising and of a falling transition, the ATARI of a repeated pitch, and any
/// further turn, which the paper does not name.
enum class GraceKind { Up1, Up2, Down1, Down2, Atari, Kobushi };
inline constexpr int graceKindCount = 6;

/// What a fit found amiss with a command.
enum class CommandMark {
    None,
    Poor, ///< its error is large for its height
    Gap,  ///< much of it is unvoiced, so its shape is partly a guess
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

    TimeSpan span() const { return {onsetSeconds, offsetSeconds}; }
    bool operator==(const Note&) const = default;
};

} // namespace fushi
