#include "core/studies/noh/maths/boundary_edits.h"

namespace fushi {
namespace {

// The edges of all rows in order: a row's start is 2 × row, and its end the next.

int numberOf(PhoneEdge edge)
{
    return 2 * edge.row + (edge.isStart ? 0 : 1);
}

std::optional<double> timeOfEdge(const NohPhones& phones, int edge)
{
    if (edge < 0 || edge >= 2 * phones.size() || !phones[edge / 2].span)
        return std::nullopt;
    return edge % 2 == 0 ? phones[edge / 2].span->startSeconds : phones[edge / 2].span->endSeconds;
}

bool isFixedEdge(const NohPhones& phones, int edge)
{
    return phones[edge / 2].span &&
           (edge % 2 == 0 ? phones[edge / 2].isStartFixed : phones[edge / 2].isEndFixed);
}

void setEdge(NohPhones& phones, int edge, double seconds, bool fixes)
{
    phones.change(edge / 2, [&](NohPhone& phone) {
        phone.span = phone.span.value_or(TimeSpan{seconds, seconds});
        (edge % 2 == 0 ? phone.span->startSeconds : phone.span->endSeconds) = seconds;
        (edge % 2 == 0 ? phone.isStartFixed : phone.isEndFixed) = fixes;
        if (fixes && edge % 2 == 0)
            phone.doubt = PhoneDoubt::None;
    });
}

/// The neighbour's edge that is the same boundary; −1 for none.
int twinOf(const NohPhones& phones, int edge)
{
    const int other = edge % 2 == 0 ? edge - 1 : edge + 1;
    return timeOfEdge(phones, edge) && timeOfEdge(phones, edge) == timeOfEdge(phones, other) ? other : -1;
}

/// Goes through the edges on one side, with the least time that must lie between each and the first, until
/// `visit(edge, seconds)` returns false. Returns that time for the take's end if it never does. Phrases
/// without a time need no room.
template <typename Visit>
double walkFrom(const NohPhones& phones, int from, int direction, Visit&& visit)
{
    const IndexRange phrase = phraseAround(phones, from / 2);
    double needSeconds = 0;
    for (int edge = from + direction; edge >= 0 && edge < 2 * phones.size(); edge += direction) {
        const int row = edge / 2;
        if ((edge - direction) / 2 == row && (phones[row].span || (row >= phrase.first && row < phrase.end)))
            needSeconds += shortestPhoneSeconds;
        if (!visit(edge, needSeconds))
            break;
    }
    return needSeconds;
}

} // namespace

Limits roomFor(const NohPhones& phones, PhoneEdge edge, double takeEndSeconds)
{
    const int own = numberOf(edge);
    const int twin = twinOf(phones, own);
    const auto limitTowards = [&](int direction, double limitSeconds) {
        const double needSeconds = walkFrom(phones, own, direction, [&](int other, double) {
            const bool stops = other != twin && isFixedEdge(phones, other);
            limitSeconds = stops ? *timeOfEdge(phones, other) : limitSeconds;
            return !stops;
        });
        return limitSeconds - direction * needSeconds;
    };
    return {limitTowards(-1, 0), limitTowards(1, takeEndSeconds)};
}

void moveBoundary(NohPhones& phones, PhoneEdge edge, double seconds, double takeEndSeconds)
{
    const Limits room = roomFor(phones, edge, takeEndSeconds);
    if (room.least > room.most)
        return;
    seconds = room.clamp(seconds);
    const int own = numberOf(edge);
    const int twin = twinOf(phones, own);
    if (twin >= 0 && (!phones[std::max(own, twin) / 2].startsPhrase || isFixedEdge(phones, twin)))
        setEdge(phones, twin, seconds, true);
    setEdge(phones, own, seconds, true);
    for (const int direction : {-1, 1}) {
        walkFrom(phones, own, direction, [&](int other, double needSeconds) {
            const std::optional<double> was = timeOfEdge(phones, other);
            if (was && !isFixedEdge(phones, other) && direction * (*was - seconds) < needSeconds)
                setEdge(phones, other, seconds + direction * needSeconds, false);
            return other == twin || !isFixedEdge(phones, other);
        });
    }
    const IndexRange phrase = phraseAround(phones, edge.row);
    for (int row = phrase.first; row < phrase.end; ++row) {
        if (phones[row].doubt == PhoneDoubt::Unsung)
            phones.change(row, [](NohPhone& phone) { phone.doubt = PhoneDoubt::None; });
    }
}

void setFixed(NohPhones& phones, TimeSpan span, bool isFixed)
{
    for (int edge = 0; edge < 2 * phones.size(); ++edge) {
        if (const std::optional<double> seconds = timeOfEdge(phones, edge);
            seconds && span.widened(1e-6).contains(*seconds))
            setEdge(phones, edge, *seconds, isFixed);
    }
}

} // namespace fushi
