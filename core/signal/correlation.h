#pragma once

#include <span>
#include <vector>

namespace fushi {

/// Element k is Σ later[n + k − (size of `earlier` − 1)] × earlier[n]: how well the two agree if `later` is
/// that many steps behind. Neither may be empty.
std::vector<float> crossCorrelation(std::span<const float> later, std::span<const float> earlier);

} // namespace fushi
