#pragma once

#include <algorithm>

namespace fushi {

/// A stretch of a take's time axis: the start belongs to it, the end does not.
struct TimeSpan {
    double startSeconds = 0;
    double endSeconds = 0;

    static TimeSpan between(double oneSeconds, double otherSeconds)
    {
        return {std::min(oneSeconds, otherSeconds), std::max(oneSeconds, otherSeconds)};
    }

    double lengthSeconds() const { return endSeconds - startSeconds; }
    double middleSeconds() const { return (startSeconds + endSeconds) / 2; }
    bool isEmpty() const { return endSeconds <= startSeconds; }
    bool contains(double seconds) const { return startSeconds <= seconds && seconds < endSeconds; }
    bool overlaps(TimeSpan other) const
    {
        return startSeconds < other.endSeconds && other.startSeconds < endSeconds;
    }
    TimeSpan widened(double marginSeconds) const
    {
        return {startSeconds - marginSeconds, endSeconds + marginSeconds};
    }
    TimeSpan clampedTo(TimeSpan bounds) const
    {
        return {std::clamp(startSeconds, bounds.startSeconds, bounds.endSeconds),
                std::clamp(endSeconds, bounds.startSeconds, bounds.endSeconds)};
    }

    bool operator==(const TimeSpan&) const = default;
};

} // namespace fushi
