#include "core/studies/noh/alignment_scopes.h"

#include "core/music/parameter_limits.h"

namespace fushi {
namespace {

constexpr double nearSeconds = 5;

/// The time between the timed rows on the two sides.
TimeSpan roomAround(const NohPhones& phones, IndexRange rows)
{
    return {
        spanOf(phones, {0, rows.first}).value_or(TimeSpan()).endSeconds,
        spanOf(phones, {rows.end, phones.size()}).value_or(TimeSpan{limits::seconds.most, 0}).startSeconds};
}

/// From the row after the last that ends before the span to that before the first that starts after it.
IndexRange rowsAround(const NohPhones& phones, TimeSpan span)
{
    IndexRange rows{0, phones.size()};
    for (int row = 0; row < rows.end; ++row) {
        if (phones[row].span && phones[row].span->endSeconds <= span.startSeconds)
            rows.first = row + 1;
        else if (phones[row].span && phones[row].span->startSeconds >= span.endSeconds)
            rows.end = row;
    }
    return rows;
}

/// Widened to whole phrases, but by no more than some time: a text without punctuation is all one phrase.
IndexRange wholePhrases(const NohPhones& phones, IndexRange rows, TimeSpan most)
{
    if (rows.count() <= 0)
        return rows;
    const IndexRange reach = rowsAround(phones, most);
    return {std::max(phraseAround(phones, rows.first).first, std::min(reach.first, rows.first)),
            std::min(phraseAround(phones, rows.end - 1).end, std::max(reach.end, rows.end))};
}

/// Cut at the nearest fixed boundaries outside `inner`.
IndexRange betweenAnchors(const NohPhones& phones, IndexRange inner, IndexRange outer)
{
    const auto isAnchor = [&](int row) {
        return (row < phones.size() && phones[row].span && phones[row].isStartFixed) ||
               (row > 0 && phones[row - 1].span && phones[row - 1].isEndFixed);
    };
    while (inner.first > outer.first && !isAnchor(inner.first))
        --inner.first;
    while (inner.end < outer.end && !isAnchor(inner.end))
        ++inner.end;
    return inner;
}

/// The rows in their room, but no further than `near` or their own times.
AlignmentScope scopeNear(const NohPhones& phones, IndexRange rows, TimeSpan near)
{
    const TimeSpan own = spanOf(phones, rows).value_or(near).widened(1);
    const TimeSpan wanted{std::min(own.startSeconds, near.startSeconds),
                          std::max(own.endSeconds, near.endSeconds)};
    return {rows, wanted.clampedTo(roomAround(phones, rows)), false, Leeway::NothingSung};
}

} // namespace

AlignmentScope scopeOfAll(const NohPhones& phones)
{
    return {{0, phones.size()}, {0, limits::seconds.most}};
}

AlignmentScope scopeOfPhrase(const NohPhones& phones, int row)
{
    const IndexRange rows = phraseAround(phones, row);
    return {rows, roomAround(phones, rows), false, Leeway::OtherSound};
}

AlignmentScope scopeOfSelection(const NohPhones& phones, TimeSpan span)
{
    IndexRange rows = rowsAround(phones, span);
    if (rows.count() > 0)
        rows = wholePhrases(phones, rows, span.widened(nearSeconds));
    else
        rows = betweenAnchors(phones, rows, {0, phones.size()});
    // A boundary that is fixed outside the selection stays where it is.
    for (int row = rows.first; row < rows.end; ++row) {
        const std::optional<TimeSpan>& own = phones[row].span;
        if (own && (phones[row].isStartFixed || phones[row].isEndFixed))
            span = {std::min(span.startSeconds, own->startSeconds),
                    std::max(span.endSeconds, own->endSeconds)};
    }
    return {rows, span.clampedTo(roomAround(phones, rows))};
}

AlignmentScope scopeOfMove(const NohPhones& before, const NohPhones& after, PhoneEdge edge)
{
    constexpr double slightSeconds = 0.5;
    constexpr double reachPerSecondMoved = 3; // so that what was pushed has three quarters of its old time
    const auto timeIn = [&](const NohPhones& phones) {
        return edge.isStart ? phones[edge.row].span->startSeconds : phones[edge.row].span->endSeconds;
    };
    const int next = edge.isStart ? edge.row : edge.row + 1;
    const IndexRange beside{std::max(next - 1, 0), std::min(next + 1, after.size())};
    if (!before[edge.row].span) {
        const IndexRange rows = betweenAnchors(after, beside, {0, after.size()});
        return {rows, roomAround(after, rows)};
    }
    const TimeSpan moved = TimeSpan::between(timeIn(before), timeIn(after));
    const bool isSlight = moved.lengthSeconds() < slightSeconds;
    const TimeSpan near =
        moved.widened(isSlight ? slightSeconds : reachPerSecondMoved * moved.lengthSeconds());
    IndexRange rows = wholePhrases(before, rowsAround(before, near), near.widened(nearSeconds));
    for (int row = 0; row < after.size(); ++row) {
        if (after[row].span != before[row].span)
            rows = {std::min(rows.first, row), std::max(rows.end, row + 1)};
    }
    rows = betweenAnchors(after, {std::max(beside.first, rows.first), std::min(beside.end, rows.end)}, rows);
    AlignmentScope scope = scopeNear(after, rows, near);
    scope.isRoughlyRight = isSlight;
    // A slight move is no reason to look for a phrase that was not found, or to lose one that was.
    while (isSlight && !after[scope.rows.first].span)
        ++scope.rows.first;
    while (isSlight && !after[scope.rows.end - 1].span)
        --scope.rows.end;
    return scope;
}

AlignmentScope scopeOfMark(const NohPhones& phones, TimeSpan span)
{
    const TimeSpan near = span.widened(std::max(2 * span.lengthSeconds(), nearSeconds));
    const IndexRange rows = wholePhrases(phones, rowsAround(phones, near), near.widened(nearSeconds));
    return scopeNear(phones, rows, near);
}

} // namespace fushi
