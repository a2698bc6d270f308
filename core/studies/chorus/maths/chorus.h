#pragma once

#include "core/music/inputs.h"
#include "core/music/parameter_limits.h"

#include <optional>
#include <string>

namespace fushi {

/// The one-mass-two-spring model, the paper's equation 9: ÿ + αẏ + (β_U + β_V) y = β_U U + β_V V, where y is
/// the sung pitch, U the score's and V the guide's.
struct Springs {
    static constexpr Limits alphaLimits{0.1, 2000};
    static constexpr Limits betaLimits{0, 40000};
    static constexpr double leastStiffness = 1;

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
    bool operator==(const Springs&) const = default;
};

/// The intervals hold 95 %.
struct SpringFit {
    Springs springs;
    Limits alphaInterval = Springs::alphaLimits;
    Limits betaScoreInterval = Springs::betaLimits;
    Limits betaGuideInterval = Springs::betaLimits;
    Limits couplingInterval{0, 1};
    /// Otherwise only α and the sum of the βs mean anything.
    bool knowsCoupling = false;
    double rmseCents = 0;
    double sungSeconds = 0;

    bool operator==(const SpringFit&) const = default;
};

enum class ChorusRole { None, Guide, Solo, Chorus };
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
    bool operator==(const ChorusPart&) const = default;
};

} // namespace fushi
