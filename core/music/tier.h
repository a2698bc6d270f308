#pragma once

#include "core/music/shared_list.h"
#include "core/signal/time_span.h"

#include <string>

namespace fushi {

/// A point, or the boundary at which an interval starts, with its label in UTF-8.
struct Mark {
    double seconds = 0;
    std::string text{};
    /// Its interval was marked in another program, and counts as a label even while it has no text.
    bool isUnnamedRegion = false;

    bool operator==(const Mark&) const = default;
};

/// Text along time, as in Praat. An interval lasts until the next mark, and the last until the take ends; the
/// time before the first mark is blank. So a label that ends before the next begins is followed by a blank
/// mark.
struct Tier {
    enum class Kind { Intervals, Points };

    std::string name{};
    Kind kind = Kind::Intervals;
    SharedList<Mark> marks{}; ///< at strictly rising times

    /// The last mark at or before the time; −1 if there is none.
    int markBefore(double seconds) const
    {
        return marks.countWhile([&](const Mark& mark) { return mark.seconds <= seconds; }) - 1;
    }

    /// A point's span is empty.
    TimeSpan spanOf(int mark, double takeEndSeconds) const
    {
        const double startSeconds = marks[mark].seconds;
        if (kind == Kind::Points)
            return {startSeconds, startSeconds};
        return {startSeconds,
                mark + 1 < marks.size() ? marks[mark + 1].seconds : std::max(takeEndSeconds, startSeconds)};
    }

    double endSeconds() const { return marks.isEmpty() ? 0 : marks[marks.size() - 1].seconds; }

    bool operator==(const Tier&) const = default;
};

} // namespace fushi
