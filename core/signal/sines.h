#pragma once

#include <Eigen/Core>

#include <numbers>
#include <span>

namespace fushi {

/// The sine of each angle plus a shift in turns, to 4e-6 and what single precision leaves of the angle. As
/// one plain loop it is several times quicker than Eigen's, whose helpers GCC does not inline.
inline Eigen::ArrayXf sinesOf(Eigen::ArrayXf radians, float shiftTurns = 0)
{
    for (float& value : std::span(radians.data(), radians.size())) {
        const float turns = value / (2 * std::numbers::pi_v<float>)+shiftTurns;
        const float within = turns - static_cast<float>(static_cast<int>(turns + (turns < 0 ? -0.5F : 0.5F)));
        // Folded into a quarter turn to either side, where Taylor's series converges quickly.
        const float x =
            2 * std::numbers::pi_v<float> * std::max(std::min(within, 0.5F - within), -0.5F - within);
        const float square = x * x;
        value =
            x * (1 + square * (-1.0F / 6 +
                               square * (1.0F / 120 + square * (-1.0F / 5040 + square * (1.0F / 362880)))));
    }
    return radians;
}

inline Eigen::ArrayXf cosinesOf(Eigen::ArrayXf radians)
{
    return sinesOf(std::move(radians), 0.25F);
}

} // namespace fushi
