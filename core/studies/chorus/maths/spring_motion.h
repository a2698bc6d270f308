#pragma once

#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/chorus/maths/chorus_frames.h"

#include <array>
#include <span>

namespace fushi {

/// Solves ÿ + αẏ + Ky = Ku exactly, for a u that runs straight from frame to frame.
class SpringMotion {
public:
    SpringMotion(double alpha, double stiffness);

    /// From rest at `start`.
    void follow(std::span<const double> pull, double start, std::span<double> motion) const;

private:
    std::array<double, 4> m_step{}; ///< exp(A × a frame) for the state (y, ẏ), by rows
    double m_lagSeconds;            ///< α / K, by which y trails a steady slope
};

/// The model's pitch in each phrase, which starts at rest where the singer does; NaN between the phrases.
/// Where the guide is silent the score alone pulls.
std::vector<double> modelContour(const ChorusFrames& frames, const Springs& springs);
/// With another score in the place of the frames' own.
std::vector<double> modelContour(const ChorusFrames& frames, const std::vector<double>& score,
                                 const Springs& springs);
double rmseCents(const ChorusFrames& frames, const Springs& springs);

} // namespace fushi
