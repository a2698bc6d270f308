#pragma once

#include "core/music/pitch_track.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace fushi {

/// A turn of the pitch that the eye sees in the track itself: a brief peak or dip, sung on both flanks, that
/// stands well clear of the pitch around it and of its wavering.
///
/// The search for graces is greedy, so a track that differs by a fraction of a cent can lead it elsewhere.
/// These measures change as little as the track does. So the turns are the fit's fixed points, and only they
/// count as sure ornaments.
struct VisibleTurn {
    double seconds;
    double topCents;        ///< the pitch at its extreme
    double cents;           ///< from the usual pitch around it; negative for a dip
    double widthSeconds;    ///< at half its prominence
    double prominenceCents; ///< how far the pitch comes back, on the side where that is less

    /// Beside a step or at the top of a scoop, the pitch around it lies further off than the turn comes back.
    double ownCents() const { return std::clamp(cents, -prominenceCents, prominenceCents); }

    /// Whether a note that holds its time is no more than this turn.
    bool isWrittenAs(TimeSpan note, double pitchCents) const
    {
        return note.lengthSeconds() < 3 * widthSeconds &&
               std::abs(topCents - pitchCents) < std::abs(cents) / 2;
    }
};

/// In order of time. A dip of both pitch and power is a consonant's, one that opens a phrase is a scoop, and
/// the rebound of a turn is none of its own.
std::vector<VisibleTurn> findVisibleTurns(const PitchTrack& track, TimeSpan span);
inline constexpr double glideSeconds = 0.2; ///< a scoop or a fall is over within this
/// How long the track stays voiced, or unvoiced, from that time in that direction, up to a limit.
double secondsWhile(const PitchTrack& track, bool isVoiced, double seconds, int direction,
                    double mostSeconds);
/// How far the power at that time lies below the lower of its two shoulders; 0 for a track that has no power.
double powerDipDb(const PitchTrack& track, double seconds);
/// Chosen on Ise-bushi and on avaz, where the dips at voiced consonants are deeper and those of turns less
/// deep.
inline constexpr double consonantDipDb = 6;

} // namespace fushi
