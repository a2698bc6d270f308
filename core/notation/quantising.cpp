#include "core/notation/quantising.h"

#include <bit>
#include <cmath>
#include <numeric>

namespace fushi {
namespace {

constexpr auto quarterTicks = static_cast<double>(ticksPerQuarter);
constexpr Ticks finestBarStep = ticksPerQuarter / 16;

/// The bars, cut into cells of a quarter note that each have their own division.
class CellGridOfBars {
public:
    CellGridOfBars(std::span<const Bar> bars, int usualDivision) : m_usualDivision(usualDivision)
    {
        double quarters = 0;
        for (const Bar& bar : bars) {
            quarters += bar.quarters;
            append(bar, std::llround(quarters * quarterTicks / finestBarStep) * finestBarStep);
        }
        if (PlacedBar& first = m_bars.front(); first.metre && m_bars.size() > 1)
            first.origin = std::min(first.span.start,
                                    first.span.end - std::llround(first.metre->quarters() * quarterTicks));
    }

    /// The last of a bar, and the first of a pickup, may be shorter than a quarter.
    TickSpan cellAt(double ticks)
    {
        while (ticks >= static_cast<double>(m_bars.back().span.end)) {
            const PlacedBar last = m_bars.back();
            append({0, last.metre, last.fifths},
                   last.span.end + std::llround(last.metre.value_or(Metre()).quarters() * quarterTicks));
        }
        const auto tick = static_cast<Ticks>(ticks);
        const PlacedBar& bar =
            *std::ranges::upper_bound(m_bars, tick, {}, [](const PlacedBar& one) { return one.span.end; });
        const Ticks start = tick - (tick - bar.origin) % ticksPerQuarter;
        return {std::max(start, bar.span.start), std::min(start + ticksPerQuarter, bar.span.end)};
    }

    static bool allows(TickSpan cell, int division)
    {
        return cell.length() == ticksPerQuarter || std::has_single_bit(static_cast<unsigned>(division));
    }

    /// The grid's own, or in a short cell the nearest that is no tuplet.
    int usualDivisionOf(TickSpan cell) const
    {
        return allows(cell, m_usualDivision)
                   ? m_usualDivision
                   : static_cast<int>(std::bit_floor(static_cast<unsigned>(m_usualDivision)));
    }

    void divide(TickSpan cell, int division) { m_divisions[cell.start] = division; }

    static Ticks rounded(double ticks, TickSpan cell, int division)
    {
        const Ticks step = ticksPerQuarter / division;
        const Ticks before =
            cell.start + static_cast<Ticks>(std::floor((ticks - static_cast<double>(cell.start)) /
                                                       static_cast<double>(step))) *
                             step;
        const Ticks after = before < cell.end ? std::min(before + step, cell.end) : before + step;
        return 2 * ticks < static_cast<double>(before + after) ? before : after;
    }

    Ticks nearest(double ticks)
    {
        const TickSpan cell = cellAt(ticks);
        return rounded(ticks, cell, divisionOf(cell));
    }

    Ticks after(Ticks tick)
    {
        const TickSpan cell = cellAt(static_cast<double>(tick));
        return std::min(tick + ticksPerQuarter / divisionOf(cell), cell.end);
    }

    int divisionOf(TickSpan cell) const
    {
        return m_divisions.contains(cell.start) ? m_divisions.at(cell.start) : usualDivisionOf(cell);
    }

    std::vector<PlacedBar> takeBars() { return std::move(m_bars); }

private:
    void append(const Bar& bar, Ticks end)
    {
        const Ticks start = m_bars.empty() ? 0 : m_bars.back().span.end;
        m_bars.push_back({{start, std::max(end, start + finestBarStep)}, bar.metre, bar.fifths});
    }

    int m_usualDivision;
    std::vector<PlacedBar> m_bars;
    std::map<Ticks, int> m_divisions; ///< by the cell's start
};

/// What falls into one cell, in ticks.
struct CellContent {
    TickSpan cell;
    std::vector<double> onsets{};
    std::vector<double> ends{};
    std::optional<double> nextOnset{};
};

/// The plainest division on which they all lie.
std::optional<int> exactDivision(const std::vector<double>& points, TickSpan cell)
{
    constexpr double toleranceTicks = 0.006 * quarterTicks; // a file's own ticks may not divide by 5 or 7
    for (const int division : {4, 3, 8, 6, 5, 16, 7, 12, 32}) {
        const auto isOnGrid = [&](double ticks) {
            return std::abs(static_cast<double>(CellGridOfBars::rounded(ticks, cell, division)) - ticks) <=
                   toleranceTicks;
        };
        if (CellGridOfBars::allows(cell, division) && std::ranges::all_of(points, isOnGrid))
            return division;
    }
    return std::nullopt;
}

int divisionFor(const CellContent& content, int usual, ExactPlaces exact)
{
    std::vector<double> points = content.onsets;
    if (exact == ExactPlaces::AreMeant) {
        points.insert(points.end(), content.ends.begin(), content.ends.end());
        const std::optional<int> ofAll = exactDivision(points, content.cell);
        if (const std::optional<int> division = ofAll ? ofAll : exactDivision(content.onsets, content.cell))
            return *division;
        points = content.onsets;
    }
    if (content.nextOnset)
        points.push_back(*content.nextOnset);
    constexpr int finestDivision = 16;
    int division = usual;
    const auto meet = [&](double one, double next) {
        return CellGridOfBars::rounded(one, content.cell, division) >=
               CellGridOfBars::rounded(next, content.cell, division);
    };
    while (2 * division <= finestDivision && std::ranges::adjacent_find(points, meet) != points.end())
        division *= 2;
    return division;
}

/// Two triplets of eighths that only make three quarters are written as those.
void joinTriplets(WrittenRhythm& rhythm)
{
    constexpr Ticks half = 2 * ticksPerQuarter;
    std::set<Ticks> edges;
    for (const TickSpan note : rhythm.notes)
        edges.insert({note.start, note.end});
    const auto isTriplet = [&](Ticks start) {
        return rhythm.tuplets.contains(start) && rhythm.tuplets[start].count == 3;
    };
    for (const PlacedBar& bar : rhythm.bars) {
        for (auto first = rhythm.tuplets.lower_bound(bar.span.start);
             first != rhythm.tuplets.end() && first->first + half <= bar.span.end; ++first) {
            const Ticks start = first->first;
            if (isTriplet(start) && isTriplet(start + ticksPerQuarter) &&
                std::all_of(edges.upper_bound(start), edges.lower_bound(start + half),
                            [&](Ticks edge) { return (edge - start) % (half / 3) == 0; })) {
                first->second.length = half;
                rhythm.tuplets.erase(start + ticksPerQuarter);
            }
        }
    }
}

} // namespace

WrittenRhythm quantised(std::span<const Bar> bars, std::span<const QuarterSpan> places, int grid,
                        ExactPlaces exact)
{
    CellGridOfBars cells(bars, grid / 4);
    const auto ticksOf = [](double quarters) { return std::max(quarters, 0.0) * quarterTicks; };
    std::map<Ticks, CellContent> contents;
    const auto contentAt = [&](double ticks) -> CellContent& {
        const TickSpan cell = cells.cellAt(ticks);
        return contents.try_emplace(cell.start, CellContent{cell}).first->second;
    };
    for (std::size_t index = 0; index < places.size(); ++index) {
        const auto [start, end] = places[index];
        const bool isLast = index + 1 == places.size();
        CellContent& content = contentAt(ticksOf(start));
        content.onsets.push_back(ticksOf(start));
        content.nextOnset = isLast ? std::nullopt : std::optional(ticksOf(places[index + 1].start));
        if (isLast || end < places[index + 1].start)
            contentAt(ticksOf(end)).ends.push_back(ticksOf(end));
    }
    WrittenRhythm rhythm;
    for (const auto& [start, content] : contents) {
        const int usual = cells.usualDivisionOf(content.cell);
        cells.divide(content.cell, divisionFor(content, usual, exact));
        rhythm.dividedBeatCount +=
            exact == ExactPlaces::AreChance && cells.divisionOf(content.cell) > usual ? 1 : 0;
    }
    for (const auto [startQuarters, endQuarters] : places) {
        Ticks start = cells.nearest(ticksOf(startQuarters));
        if (!rhythm.notes.empty()) {
            TickSpan& last = rhythm.notes.back();
            start = std::max(start, cells.after(last.start));
            last.end = std::min(last.end, start);
        }
        rhythm.notes.push_back({start, std::max(cells.nearest(ticksOf(endQuarters)), cells.after(start))});
    }
    std::map<Ticks, Ticks> steps; // by cell: the longest on which all of its notes start and end
    for (const TickSpan note : rhythm.notes) {
        for (const Ticks tick : {note.start, note.end}) {
            const Ticks start = cells.cellAt(static_cast<double>(tick)).start;
            Ticks& step = steps.try_emplace(start, ticksPerQuarter).first->second;
            step = std::gcd(step, tick - start);
        }
    }
    for (const auto& [start, step] : steps) {
        if (const auto count = static_cast<unsigned>(ticksPerQuarter / step); !std::has_single_bit(count))
            rhythm.tuplets[start] = {static_cast<int>(count)};
    }
    rhythm.bars = cells.takeBars();
    // The score's own last bars stay, but not one that was added only to look into.
    const std::size_t keptCount = exact == ExactPlaces::AreMeant ? bars.size() : 1;
    while (rhythm.bars.size() > keptCount && rhythm.bars.back().span.start >= rhythm.notes.back().end)
        rhythm.bars.pop_back();
    joinTriplets(rhythm);
    return rhythm;
}

} // namespace fushi
