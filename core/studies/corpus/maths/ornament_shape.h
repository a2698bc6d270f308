#pragma once

#include "core/music/pitch_track.h"

#include <array>

namespace fushi {

/// The sung pitch around an ornament's peak, in cents from its own median. NaN where it is unvoiced.
struct OrnamentShape {
    static constexpr double stepSeconds = 0.01;
    static constexpr int reach = 15; ///< steps to each side: a FURI with the step that it leads into

    std::array<float, 2 * reach + 1> cents{};

    OrnamentShape() = default;
    OrnamentShape(const PitchTrack& track, double peakSeconds);
};

/// The root of the mean square of their difference, whatever their keys. Nothing if too little is sung in
/// both.
std::optional<double> distanceBetween(const OrnamentShape& one, const OrnamentShape& other);

} // namespace fushi
