#pragma once

#include "core/music/stretches.h"
#include "core/project/take.h"
#include "core/studies/nagauta/maths/nagauta_model.h"

namespace fushi {

/// The model as a fit left it, in the passages that have been fitted. It stands for the recording there, and
/// the Edited version adds only how the take's model now differs from it.
struct FittedModel {
    Score score;
    NagautaSettings settings;
    Stretches<Inputs> inputs{}; ///< of each phrase

    bool operator==(const FittedModel&) const = default;
};

/// A copy of a take's notes, graces and settings that the user has kept under a name. It has its own fit,
/// so that it sounds the same after the take has been fitted again.
struct Snapshot {
    QString name;
    Score score;
    NagautaSettings settings;
    Shared<FittedModel> fitted;

    bool operator==(const Snapshot&) const = default;
};

/// What the nagauta study keeps in a take. The graces themselves are on the take's notes.
struct Nagauta {
    static constexpr auto name = "nagauta";

    NagautaSettings settings;
    Shared<FittedModel> fitted;
    TakeId plainTake = noTake;       ///< the one that is chosen for fits
    Shared<PitchTrack> alignedPlain; ///< see plain_take.h; null unless a fit had a plain take
    SharedList<Snapshot> snapshots;

    /// The notes of `fitted`, or none.
    const Score& fittedScore() const
    {
        static const Score none;
        return fitted ? fitted->score : none;
    }

    bool operator==(const Nagauta&) const = default;
};

inline NagautaModel modelOf(const Take& take)
{
    return {take.score, take.study<Nagauta>().settings};
}

/// Without the other studies' data, so that its Model is this study's.
inline Take withNagautaAlone(const Take& take)
{
    Take alone = take;
    alone.studies = {};
    alone.study<Nagauta>() = take.study<Nagauta>();
    return alone;
}

} // namespace fushi
