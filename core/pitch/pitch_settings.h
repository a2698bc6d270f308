#pragma once

namespace fushi {

enum class PitchMethod {
    Auto,   ///< a singer, alone or among instruments, whom a network finds
    Voice,  ///< one singer
    Fine,   ///< one singer, keeping fast modulation
    Melody, ///< a singer among instruments
};

struct PitchSettings {
    static constexpr double lowestFloorHz = 30;
    static constexpr double highestCeilingHz = 2000;
    static constexpr double shortestStepSeconds = 0.001;
    static constexpr double longestStepSeconds = 0.1;

    PitchMethod method = PitchMethod::Auto;
    double stepSeconds = 0.005;
    double floorHz = 60;
    double ceilingHz = 1100;
    /// Melody only: weigh low frequencies down, as the ear does. The Noh paper turns this off for low voices.
    bool lowCut = true;
    /// Auto and Melody: drop contours that seem to be accompaniment. The Noh paper turns this off too.
    bool decideVoicing = true;

    bool isValid() const
    {
        return lowestFloorHz <= floorHz && floorHz < ceilingHz && ceilingHz <= highestCeilingHz &&
               shortestStepSeconds <= stepSeconds && stepSeconds <= longestStepSeconds;
    }

    bool allowsForAccompaniment() const
    {
        return method == PitchMethod::Auto || method == PitchMethod::Melody;
    }

    bool operator==(const PitchSettings&) const = default;
};

} // namespace fushi
