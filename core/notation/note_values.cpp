#include "core/notation/note_values.h"

#include <bit>
#include <cmath>

namespace fushi {
namespace {

constexpr int mostHalvings = 7;

/// The span within which notes are grouped: a quarter at least, and all of a bar of 3/8.
Ticks groupTicksOf(Metre metre)
{
    const double quarters =
        metre.beats == 3 && metre.beatType >= 8 ? metre.quarters() : metre.pulseQuarters();
    return std::llround((metre.beats % 3 == 0 && metre.beatType >= 8 ? quarters : std::max(quarters, 1.0)) *
                        ticksPerQuarter);
}

bool showsBeats(Ticks start, Ticks length, bool isRest, const PlacedBar& bar)
{
    if (!bar.metre)
        return true;
    const Ticks group = groupTicksOf(*bar.metre);
    const bool isDottedGroup = bar.metre->beats % 3 == 0 && bar.metre->beatType >= 8;
    const Ticks intoBar = start - bar.origin;
    const Ticks intoGroup = intoBar % group;
    if (intoGroup + length <= group)
        return true;
    if (isRest)
        return length % group == 0 && intoBar % length == 0;
    if (isDottedGroup)
        return intoGroup == 0 && length % group == 0;
    // A syncopation is clear enough if it starts half-way through a beat.
    return intoGroup == 0 || (2 * intoGroup == group && (length == group || 2 * length == 3 * group));
}

template <typename Condition>
NoteValue longestValue(Ticks room, Condition&& isAllowed)
{
    for (int halvings = 0; halvings < mostHalvings; ++halvings) {
        for (const bool isDotted : {true, false}) {
            if (const NoteValue value{halvings, isDotted}; value.ticks() <= room && isAllowed(value.ticks()))
                return value;
        }
    }
    return {mostHalvings, false};
}

void beamGroup(std::span<StaffItem> group)
{
    const auto beamCount = [&](std::ptrdiff_t index) {
        return index < 0 || index >= std::ssize(group) ? 0 : group[index].value->halvings - 2;
    };
    for (std::ptrdiff_t index = 0; group.size() > 1 && index < std::ssize(group); ++index) {
        for (int level = 1; level <= beamCount(index); ++level) {
            const bool joinsBack = beamCount(index - 1) >= level;
            const bool joinsOn = beamCount(index + 1) >= level;
            const Beam hook = index == 0 ? Beam::ForwardHook : Beam::BackwardHook;
            group[index].beams.push_back(joinsBack ? (joinsOn ? Beam::Continue : Beam::End)
                                                   : (joinsOn ? Beam::Begin : hook));
        }
    }
}

} // namespace

std::vector<StaffItem> valuesFor(TickSpan span, bool isRest, const PlacedBar& bar, const Tuplets& tuplets)
{
    if (isRest && span == bar.span && bar.metre &&
        span.length() == std::llround(bar.metre->quarters() * ticksPerQuarter))
        return {{span, std::nullopt}};
    std::vector<StaffItem> items;
    for (Ticks place = span.start; place < span.end; place = items.back().span.end) {
        const auto tuplet = tuplets.upper_bound(place);
        const auto before = tuplet == tuplets.begin() ? tuplets.end() : std::prev(tuplet);
        if (before != tuplets.end() && place < before->first + before->second.length) {
            const TickSpan whole{before->first, before->first + before->second.length};
            const int actual = before->second.count;
            const Ticks normal = std::bit_floor(static_cast<unsigned>(actual));
            const Ticks step = whole.length() / normal;
            const NoteValue value = longestValue((std::min(span.end, whole.end) - place) * actual / normal,
                                                 [&](Ticks ticks) { return ticks % step == 0; });
            const Ticks end = place + value.ticks() * normal / actual;
            items.push_back({.span = {place, end},
                             .value = value,
                             .tuplet = actual,
                             .tupletStep = longestValue(step, [](Ticks) { return true; }),
                             .startsTuplet = place == whole.start,
                             .endsTuplet = end == whole.end});
        } else {
            const Ticks end = tuplet == tuplets.end() ? span.end : std::min(span.end, tuplet->first);
            const NoteValue value =
                longestValue(end - place, [&](Ticks ticks) { return showsBeats(place, ticks, isRest, bar); });
            items.push_back({{place, place + value.ticks()}, value});
        }
    }
    return items;
}

void addBeams(StaffBar& bar, const Score& score)
{
    constexpr std::ptrdiff_t longestFreeGroup = 4;
    const auto hasFlag = [](const StaffItem& item) { return item.note && item.value->halvings > 2; };
    const auto groupOf = [&](const StaffItem& item) {
        return (item.span.start - bar.bar.origin) / groupTicksOf(*bar.bar.metre);
    };
    for (auto first = bar.items.begin(); first != bar.items.end();) {
        const auto joins = [&](auto item) {
            if (!hasFlag(*first) || !hasFlag(*item))
                return false;
            if (bar.bar.metre)
                return groupOf(*item) == groupOf(*first) && !item->startsTuplet &&
                       !std::prev(item)->endsTuplet;
            return score[*item->note].lyric.empty() && item - first < longestFreeGroup;
        };
        auto end = std::next(first);
        while (end != bar.items.end() && joins(end))
            ++end;
        beamGroup({first, end});
        first = end;
    }
}

} // namespace fushi
