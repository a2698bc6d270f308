#pragma once

#include "core/music/tier.h"

namespace fushi {

/// Text with both of its times, as most files give it. A point's span has no length.
struct Label {
    TimeSpan span;
    std::string text{};
    bool isUnnamedRegion = false; ///< see Mark

    bool isPoint() const { return span.isEmpty(); }
    bool isBlank() const;
    bool operator==(const Label&) const = default;
};

/// Unnamed tiers that hold the labels, interval tiers first. Each label goes to the first tier with room for
/// it, and a slight overlap is closed at the later label's start. Gives up once there are `mostTiers`.
std::vector<Tier> tiersOf(std::vector<Label> labels, std::size_t mostTiers);

/// Every point, or every interval that has text or is an unnamed region.
std::vector<Label> labelsOf(const Tier& tier, double takeEndSeconds);

} // namespace fushi
