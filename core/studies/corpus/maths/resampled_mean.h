#pragma once

#include "core/signal/limits.h"

#include <optional>
#include <span>

namespace fushi {

/// The values of one take, which are not independent of each other.
struct TakeMean {
    double mean;
    int count;
};

/// With fewer, a bootstrap has too few different samples to say anything. The number is ours.
inline constexpr int fewestResampledTakes = 5;

struct ResampledMean {
    int count = 0;                    ///< of the values
    double mean = 0;                  ///< of all the values together
    std::optional<Limits> interval{}; ///< 95 %; none with too few takes, or if they are all alike
};

/// Draws whole takes, with replacement and always with the same seed. The interval is the spread of those
/// means, times √(n / (n − 1)) and Student's t, because percentiles are too narrow for a few takes. There
/// must be a take.
ResampledMean resampledMean(std::span<const TakeMean> takes);

} // namespace fushi
