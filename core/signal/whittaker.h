#pragma once

#include <span>
#include <vector>

namespace fushi {

/// Whittaker's smoother: the z that minimises Σ wᵢ (zᵢ − yᵢ)² + Σ (zᵢ₋₁ − 2zᵢ + zᵢ₊₁)².
///
/// Under an even weight w, a sinusoid of ω radians a sample keeps 1 / (1 + (2 sin ω/2)⁴ / w) of its height.
/// Values of little weight are bridged by a cubic. Every weight must be positive.
std::vector<double> whittakerSmoothed(std::span<const double> values, std::span<const double> weights);

/// The even weight that halves a sinusoid of this frequency.
double whittakerWeightFor(double cyclesPerSample);

} // namespace fushi
