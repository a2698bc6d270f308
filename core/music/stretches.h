#pragma once

#include "core/signal/time_span.h"

#include <optional>
#include <span>
#include <vector>

namespace fushi {

template <typename Value>
struct Stretch {
    TimeSpan span;
    Value value;

    bool operator==(const Stretch&) const = default;
};

/// Values that each hold for a span, in order and never overlapping.
template <typename Value>
using Stretches = std::vector<Stretch<Value>>;

/// Those that overlap the span or, if it is empty, hold its time.
template <typename Value>
std::span<const Stretch<Value>> stretchesIn(const Stretches<Value>& stretches, TimeSpan span)
{
    const auto first =
        std::partition_point(stretches.begin(), stretches.end(), [&](const Stretch<Value>& each) {
            return each.span.endSeconds <= span.startSeconds;
        });
    return {first, std::partition_point(first, stretches.end(), [&](const Stretch<Value>& each) {
                return each.span.startSeconds < span.endSeconds ||
                       each.span.startSeconds <= span.startSeconds;
            })};
}

/// Null where there is none.
template <typename Value>
const Stretch<Value>* stretchAt(const Stretches<Value>& stretches, double seconds)
{
    const std::span<const Stretch<Value>> found = stretchesIn(stretches, {seconds, seconds});
    return found.empty() ? nullptr : found.data();
}

/// Gives the span that value, or none. What lay across its ends is cut, and equal neighbours are joined.
template <typename Value>
void setStretch(Stretches<Value>& stretches, TimeSpan span, const std::optional<Value>& value)
{
    Stretches<Value> result;
    const auto add = [&](TimeSpan part, const Value& partValue) {
        if (part.isEmpty())
            return;
        if (!result.empty() && result.back().span.endSeconds == part.startSeconds &&
            result.back().value == partValue)
            result.back().span.endSeconds = part.endSeconds;
        else
            result.push_back({part, partValue});
    };
    for (const Stretch<Value>& each : stretches)
        add({each.span.startSeconds, std::min(each.span.endSeconds, span.startSeconds)}, each.value);
    if (value)
        add(span, *value);
    for (const Stretch<Value>& each : stretches)
        add({std::max(each.span.startSeconds, span.endSeconds), each.span.endSeconds}, each.value);
    stretches = std::move(result);
}

} // namespace fushi
