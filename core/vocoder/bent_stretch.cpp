#include "core/vocoder/bent_stretch.h"

#include "core/music/cents.h"
#include "core/signal/decibels.h"

namespace fushi {
namespace {

constexpr int ticksIn(double seconds)
{
    return static_cast<int>(seconds / BentStretch::tickSeconds + 1e-6);
}

// Changes smaller than these are not heard, and the tail of an ornament never quite reaches zero.
constexpr double leastBendCents = 0.5;
constexpr double leastBendDb = 0.02;
constexpr double mostBendCents = 4800;
constexpr int bendLeadTicks = ticksIn(0.1);
constexpr int bendTailTicks = ticksIn(0.2);
constexpr int voicingReachTicks = ticksIn(0.01); // for the fade, and as a voice outlasts its track a little
constexpr int cellTicks = ticksIn(bendCellSeconds);
constexpr int slackTicks = ticksIn(bendCellSlackSeconds) - 1;

/// The pitch and its change at each tick of a cell and around it.
class CellTicks {
public:
    CellTicks(int cell, const PitchTrack& track, const Bend& bend)
        : m_first(cell * cellTicks - reach), m_ticks(cellTicks + 2 * reach), m_isActive(m_ticks.size())
    {
        const int count = static_cast<int>(m_ticks.size());
        std::vector<bool> isChanged(count);
        for (int index = 0; index < count; ++index) {
            const double seconds = (m_first + index) * BentStretch::tickSeconds;
            if (const double hz = track.f0HzAt(seconds); hz > 0) {
                const double cents = bend.centsAt ? bend.centsAt(seconds) : 0;
                const double db = bend.dbAt ? bend.dbAt(seconds) : 0;
                m_ticks[index] = {std::max(hz, lowestBentHz),
                                  centsToRatio(std::clamp(cents, -mostBendCents, mostBendCents)),
                                  dbToAmplitude(db)};
                isChanged[index] = std::abs(cents) > leastBendCents || std::abs(db) > leastBendDb;
            }
        }
        spread(isChanged, 1, bendTailTicks);
        spread(isChanged, -1, bendLeadTicks);
    }

    bool isActive(int tick) const { return m_isActive[tick - m_first]; }
    const BentStretch::Tick& at(int tick) const { return m_ticks[tick - m_first]; }

    /// Where the cell that nominally starts at the tick does start.
    int edgeNear(int tick) const
    {
        for (const int direction : {1, -1}) {
            for (int distance = 0; distance <= slackTicks; ++distance) {
                if (!isActive(tick + direction * distance))
                    return tick + direction * distance;
            }
        }
        return tick;
    }

private:
    static constexpr int reach = slackTicks + bendTailTicks + BentStretch::marginTicks;
    static constexpr double lowestBentHz = 30;

    /// Makes active what follows a change in that direction, as long as the voice goes on.
    void spread(const std::vector<bool>& isChanged, int direction, int ticks)
    {
        const int count = static_cast<int>(m_ticks.size());
        int left = 0;
        for (int index = direction > 0 ? 0 : count - 1; index >= 0 && index < count; index += direction) {
            left = isChanged[index] ? ticks
                                    : std::min(left - 1, m_ticks[index].hz > 0 ? ticks : voicingReachTicks);
            m_isActive[index] = m_isActive[index] || left > 0;
        }
    }

    int m_first;
    std::vector<BentStretch::Tick> m_ticks;
    std::vector<bool> m_isActive;
};

BentStretch stretchOf(const CellTicks& cell, int first, int end)
{
    BentStretch stretch{first, end, !cell.isActive(first - 1), !cell.isActive(end), cell.at(end).hz > 0,
                        false, {}};
    for (int tick = first - BentStretch::marginTicks; tick <= end + BentStretch::marginTicks; ++tick)
        stretch.ticks.push_back(cell.at(tick));
    // An unvoiced tick is like the nearest voiced one towards the stretch's first.
    std::vector<BentStretch::Tick>& ticks = stretch.ticks;
    auto voiced = std::find_if(ticks.begin() + BentStretch::marginTicks, ticks.end(),
                               [](const BentStretch::Tick& tick) { return tick.hz > 0; });
    if (voiced == ticks.end())
        voiced = std::ranges::max_element(ticks, {}, &BentStretch::Tick::hz);
    for (auto tick = voiced; tick != ticks.begin(); --tick)
        tick[-1] = tick[-1].hz > 0 ? tick[-1] : *tick;
    for (auto tick = voiced + 1; tick != ticks.end(); ++tick)
        *tick = tick->hz > 0 ? *tick : tick[-1];

    for (std::size_t index = 1; index < ticks.size(); ++index) {
        const BentStretch::Tick& before = ticks[index - 1];
        BentStretch::Tick& here = ticks[index];
        constexpr double halfTick = BentStretch::tickSeconds / 2;
        here.cycles = before.cycles + halfTick * (before.hz + here.hz);
        here.bentCycles = before.bentCycles + halfTick * (before.hz * before.ratio + here.hz * here.ratio);
    }
    const double lead = ticks[BentStretch::marginTicks].bentCycles - ticks[BentStretch::marginTicks].cycles;
    for (BentStretch::Tick& tick : ticks)
        tick.bentCycles -= lead;
    return stretch;
}

} // namespace

BentStretch::Tick BentStretch::at(double seconds) const
{
    const double position = std::clamp(seconds / tickSeconds - (firstTick - marginTicks), 0.0,
                                       static_cast<double>(ticks.size() - 1));
    const std::size_t index = std::min(static_cast<std::size_t>(position), ticks.size() - 2);
    const Tick& before = ticks[index];
    const Tick& after = ticks[index + 1];
    const double share = position - static_cast<double>(index);
    const auto between = [share](double from, double to) { return from + share * (to - from); };
    const double hz = between(before.hz, after.hz);
    const double bentHz = between(before.hz * before.ratio, after.hz * after.ratio);
    const double halfWay = share * tickSeconds / 2;
    return {hz, bentHz / hz, between(before.gain, after.gain), before.cycles + halfWay * (before.hz + hz),
            before.bentCycles + halfWay * (before.hz * before.ratio + bentHz)};
}

double BentStretch::secondsOf(double cycles) const
{
    const auto after =
        std::ranges::upper_bound(ticks.begin() + 1, ticks.end() - 1, cycles, {}, &Tick::cycles);
    const Tick& before = after[-1];
    // The root of φ₀ + f·t + (df/dt)·t²/2 = cycles, in the form that does not cancel.
    const double gained = std::clamp(cycles - before.cycles, 0.0, after->cycles - before.cycles);
    const double slope = (after->hz - before.hz) / tickSeconds;
    const double seconds =
        2 * gained / (before.hz + std::sqrt(std::max(before.hz * before.hz + 2 * slope * gained, 0.0)));
    return static_cast<double>(firstTick - marginTicks + (after - 1 - ticks.begin())) * tickSeconds + seconds;
}

std::vector<BentStretch> bentStretchesIn(int cell, const PitchTrack& track, const Bend& bend)
{
    const CellTicks ticks(cell, track, bend);
    const int end = ticks.edgeNear((cell + 1) * cellTicks);
    std::vector<BentStretch> stretches;
    for (int tick = ticks.edgeNear(cell * cellTicks); tick < end; ++tick) {
        const int first = tick;
        while (tick < end && ticks.isActive(tick))
            ++tick;
        if (tick == first)
            continue;
        BentStretch& stretch = stretches.emplace_back(stretchOf(ticks, first, tick));
        const FrameRange frames = track.framesWithin(stretch.span());
        stretch.isAccompanied =
            std::any_of(track.frames.begin() + frames.first, track.frames.begin() + frames.end,
                        [](const PitchFrame& frame) { return frame.has(Finding::Accompanied); });
    }
    return stretches;
}

} // namespace fushi
