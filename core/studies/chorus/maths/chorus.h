#pragma once

#include "core/music/inputs.h"
#include "core/music/parameter_limits.h"

#include <optional>
#include <vector>

namespace fushi {

/// The one-mass-two-spring model, the paper's equation 9: ÿ + αẏ + (β_U + β_V) y = β_U U + β_V V, where y is
/// the sung pitch, U the score's and V the guide's.
struct Springs {
    static constexpr Limits alphaLimits{0.1, 2000};
    static constexpr Limits betaLimits{0, 40000};
    static constexpr double leastStiffness = 1;

    // A usual voice, near the median of the real singers of docs/accuracy.md.
    double alpha = 35;      ///< 1/s
    double betaScore = 450; ///< 1/s²
    double betaGuide = 450; ///< 1/s²

    double stiffness() const { return std::max(betaScore + betaGuide, leastStiffness); }
    /// The guide's share of the pull.
    double coupling() const { return betaGuide / stiffness(); }
    Springs withCoupling(double share) const
    {
        return {alpha, betaLimits.clamp((1 - share) * stiffness()), betaLimits.clamp(share * stiffness())};
    }
    /// Whether α or the stiffness is within a hundredth of the least or the most that a fit may give.
    bool areDynamicsAtBound() const
    {
        return !Limits{1.01 * alphaLimits.least, 0.99 * alphaLimits.most}.holds(alpha) ||
               !Limits{1.01 * leastStiffness, 0.99 * betaLimits.most}.holds(stiffness());
    }
    bool operator==(const Springs&) const = default;
};

/// A change of note that the singer makes at another time than the score has it.
struct StepMove {
    double writtenSeconds = 0; ///< in the singer's time
    double laterSeconds = 0;
    int take = 0; ///< its place among the takes that were fitted together

    bool operator==(const StepMove&) const = default;
};

/// The coupling that is found where nothing can have pulled.
struct Likeness {
    double coupling = 0;
    Limits range{0, 1}; ///< the least and the most of shifted guides, or the 95 % interval of takes
    int count = 0;      ///< of those guides or takes

    bool operator==(const Likeness&) const = default;
};

/// What a fit can tell of α and of the sum of the βs.
enum class Dynamics {
    Known,
    Unsure,  ///< an interval reaches a bound
    AtBound, ///< the best fit lay on one. The springs are those, or else have assumed dynamics
};

/// The intervals hold 95 %.
struct SpringFit {
    Springs springs;
    Limits alphaInterval = Springs::alphaLimits;
    Limits betaScoreInterval = Springs::betaLimits;
    Limits betaGuideInterval = Springs::betaLimits;
    Limits couplingInterval{0, 1};
    /// Otherwise only α and the sum of the βs can mean anything.
    bool knowsCoupling = false;
    bool isGuideOnScore = false; ///< so closely that the two springs cannot be told apart
    Dynamics dynamics = Dynamics::Known;
    double rmseCents = 0;
    double sungSeconds = 0;
    std::vector<StepMove> stepMoves{}; ///< by take, and then in order of time
    std::optional<Likeness> shifted{}; ///< with the guide's departures from the score put on other notes
    std::optional<Likeness> solo{};    ///< of takes that were sung without hearing her
    bool isSoloHerOwn = false;         ///< otherwise those takes are other singers'

    /// Then only the other end of its interval says anything.
    bool isCouplingAtBound() const { return springs.betaScore <= 0 || springs.betaGuide <= 0; }
    /// Whether the coupling may be given as a number.
    bool hasCoupling() const { return knowsCoupling && !isCouplingAtBound(); }
    bool operator==(const SpringFit&) const = default;
};

enum class ChorusRole { None, Guide, Solo, Chorus, Accompaniment };
/// Who is heard with a take.
enum class HeardWith { Alone, Guide, All };

/// A take's part in the study of entrainment.
struct ChorusPart {
    static constexpr Limits offsetLimits{-limits::seconds.most, limits::seconds.most};
    static constexpr Limits levelLimits{-40, 12};

    ChorusRole role = ChorusRole::None;
    double offsetSeconds = 0; ///< the take's own time when the shared time is 0
    bool isMuted = false;
    double levelDb = 0;
    HeardWith heardWith = HeardWith::Alone;
    std::optional<SpringFit> fit{};
    Springs springs{}; ///< as the user has changed them since the fit
    Inputs fitInputs{};

    bool isSinger() const { return role == ChorusRole::Solo || role == ChorusRole::Chorus; }
    /// A singer whose offset has not been found, typed or recorded.
    bool isUnplaced() const { return isSinger() && offsetSeconds == 0; }
    bool operator==(const ChorusPart&) const = default;
};

} // namespace fushi
