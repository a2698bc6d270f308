#pragma once

#include <functional>
#include <span>
#include <vector>

namespace fushi {

inline constexpr int unmatched = -1;

/// The most pairs that can be made of times within the window of each other, among those that `mayPair`
/// allows. Both lists are in order. Returns each reference's partner among the others, or `unmatched`.
std::vector<int> matchOnsets(std::span<const double> reference, std::span<const double> others,
                             double windowSeconds,
                             const std::function<bool(int reference, int other)>& mayPair = {});
int matchCount(std::span<const int> partners);

} // namespace fushi
