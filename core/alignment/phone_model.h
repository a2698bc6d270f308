#pragma once

#include "core/alignment/phone_features.h"

#include <array>
#include <string>

namespace fushi {

/// A mixture of Gaussians with diagonal covariances.
struct PhoneState {
    std::vector<float> weights;
    std::vector<float> means; ///< Gaussian by Gaussian
    std::vector<float> variances;
    float usualFrames = 1; ///< 1 / (1 − the chance of staying)

    int gaussianCount() const { return static_cast<int>(weights.size()); }
    bool operator==(const PhoneState&) const = default;
};

/// A left-to-right HMM: the way into the phone, its body, and the way out.
struct PhoneHmm {
    static constexpr int stateCount = 3;

    std::string name;
    std::array<PhoneState, stateCount> states;

    float usualFrames() const
    {
        return states[0].usualFrames + states[1].usualFrames + states[2].usualFrames;
    }
    bool operator==(const PhoneHmm&) const = default;
};

struct PhoneModel {
    FeatureKind features;
    std::vector<PhoneHmm> phones;

    /// The phone, or the one that stands in for it.
    std::optional<int> find(const std::string& phone) const;
    bool operator==(const PhoneModel&) const = default;
};

/// The frames of a phone that its first state has, and so has its last; the body has the rest. A held vowel
/// is longer only in its body.
inline int edgeFramesOf(int frameCount, int mostEdgeFrames)
{
    return std::min((frameCount + 1) / 3, mostEdgeFrames);
}

inline constexpr int usualEdgeFrames = 3;

/// Calls `visit(state, frames)` for each state of a phone that has these frames.
template <typename Visit>
void forEachState(FrameRange frames, int mostEdgeFrames, Visit&& visit)
{
    const int edge = edgeFramesOf(frames.count(), mostEdgeFrames);
    visit(0, FrameRange{frames.first, frames.first + edge});
    visit(1, FrameRange{frames.first + edge, frames.end - edge});
    visit(2, FrameRange{frames.end - edge, frames.end});
}

} // namespace fushi
