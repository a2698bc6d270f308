#pragma once

#include "core/signal/time_span.h"

#include <string>
#include <vector>

namespace fushi {

/// The first and second FURI of a rising and of a falling transition, and the ATARI of a repeated pitch.
enum class GraceKind { Up1, Up2, Down1, Down2, Atari };

/// An ornament, as a command to a second-order system; nagauta/grace.h has the maths.
struct Grace {
    GraceKind kind = GraceKind::Atari;
    double zeta = 0.3;
    double omegaPerMs = 0.04; ///< rad/ms
    double positionMs = 0;    ///< the command's onset, from its note's onset
    double magnitudeCents = 0;
    double valleyDb = 0; ///< how far the power dips at the pitch peak

    bool operator==(const Grace&) const = default;
};

struct Note {
    static constexpr double defaultLevelDb = -20;

    double onsetSeconds = 0; ///< where the pitch starts its step to this note
    double offsetSeconds = 0;
    double pitchCents = 6900; ///< see cents.h
    double levelDb = defaultLevelDb;
    std::string lyric{}; ///< UTF-8
    std::vector<Grace> graces{};

    TimeSpan span() const { return {onsetSeconds, offsetSeconds}; }
    bool operator==(const Note&) const = default;
};

} // namespace fushi
