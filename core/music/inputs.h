#pragma once

#include "core/signal/time_span.h"

#include <cstdint>
#include <string>
#include <vector>

namespace fushi {

using TakeId = int;
inline constexpr TakeId noTake = 0;
/// Stands for a take that a result was made with, but that the project does not hold.
inline constexpr TakeId takeElsewhere = -1;

/// Something that a stored result was made from, and a digest of how it was then. project/out_of_date.h
/// compares that with how it is now.
struct Input {
    std::string kind;       ///< an InputKind's key
    TakeId take = noTake;   ///< none for the take that holds the result
    std::string takeName{}; ///< for telling that the take has gone
    TimeSpan span{};
    std::uint64_t digest = 0;

    bool operator==(const Input&) const = default;
};

using Inputs = std::vector<Input>;

} // namespace fushi
