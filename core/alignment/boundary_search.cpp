#include "core/alignment/boundary_search.h"

#include "core/signal/statistics.h"

namespace fushi {
namespace {

constexpr float ruledOut = -1e30F;

/// How many times longer than usual the vowels, or the consonants, are around the unit.
float slownessAround(std::span<const Unit> units, const UnitEdges& rough, const PhoneModel& model, int index,
                     bool ofVowels)
{
    constexpr int reachUnits = 45;
    std::vector<float> ratios{1};
    for (int near = std::max(index - reachUnits, 0);
         near < std::min<std::ptrdiff_t>(index + reachUnits, std::ssize(units)); ++near) {
        if (!units[near].isPause() && (units[near].kind == PhoneClass::Vowel) == ofVowels)
            ratios.push_back(static_cast<float>(rough[near + 1] - rough[near]) /
                             model.phones[units[near].hmm].usualFrames());
    }
    return median(std::move(ratios));
}

/// The phone that the one at the index follows, a pause aside; null for the first.
const Unit* phoneBefore(std::span<const Unit> units, int index)
{
    const int before = index - (index > 0 && units[index - 1].isPause() ? 2 : 1);
    return before >= 0 ? &units[before] : nullptr;
}

/// The frames, both ends included, at which each edge is tried.
std::vector<FrameRange> searchWindows(std::span<const Unit> units, const UnitEdges& rough)
{
    constexpr int reachFrames = 60;
    constexpr int longestRunFrames = 500;
    const int count = static_cast<int>(units.size());
    std::vector<FrameRange> windows;
    for (int edge = 0; edge <= count; ++edge)
        windows.push_back({rough[edge] - reachFrames, rough[edge] + reachFrames});
    // Between equal vowels the rough path is arbitrary, so their whole run is searched.
    for (int first = 0, last = 0; first < count; first = ++last) {
        while (!units[first].isPause() && last + 2 < count && units[last + 1].isPause() &&
               units[last + 2].hmm == units[first].hmm)
            last += 2;
        for (int edge = first + 1; edge <= last; ++edge)
            windows[edge] = {std::max(rough[first] - reachFrames, rough[edge] - longestRunFrames),
                             std::min(rough[last + 1] + reachFrames, rough[edge] + longestRunFrames)};
    }
    for (int edge = 1; edge < count; ++edge)
        windows[edge] = {std::max(windows[edge].first, units[edge].allowed.first),
                         std::min(windows[edge].end, units[edge - 1].allowed.end)};
    windows.front() = {0, 0};
    windows.back() = {rough.back(), rough.back()};
    return windows;
}

/// The score of one unit for any start and end in their windows.
class SegmentScores {
public:
    SegmentScores(const Unit& unit, const StateScores& scores, FrameRange frames, float usualFrames,
                  int mostEdgeFrames)
        : m_first(frames.first), m_mostEdgeFrames(mostEdgeFrames), m_byLength(std::max(frames.count(), 0) + 1)
    {
        for (int state = 0; state < PhoneHmm::stateCount; ++state) {
            m_sums[state].resize(m_byLength.size());
            for (int frame = frames.first; frame < frames.end; ++frame) {
                const bool isFiller = frame >= unit.filler.first && frame < unit.filler.end;
                m_sums[state][frame - frames.first + 1] =
                    m_sums[state][frame - frames.first] +
                    (isFiller ? scores.filler() : scores.of(unit.hmm, state))[frame];
            }
        }
        // Student's t in log length, so that a vowel may be held for any time.
        constexpr float freedom = 5;
        constexpr float vowelSpread = 0.55F;
        constexpr float consonantSpread = 0.35F;
        constexpr int leastPauseFrames = 6;
        const float spread = unit.kind == PhoneClass::Vowel ? vowelSpread : consonantSpread;
        for (int length = 0; length < std::ssize(m_byLength); ++length) {
            if (unit.isPause()) {
                m_byLength[length] = length == 0                 ? 0
                                     : length < leastPauseFrames ? -unit.presenceCost - leastPauseFrames
                                                                 : -unit.presenceCost;
                continue;
            }
            const float deviation = std::log(static_cast<float>(std::max(length, 1)) / usualFrames) / spread;
            // Not so on the short side, or one of two equal vowels would shrink to nothing.
            const bool isShortVowel = deviation < 0 && unit.kind == PhoneClass::Vowel;
            const float cost = isShortVowel ? deviation * deviation / 2
                                            : (freedom + 1) / 2 * std::log1p(deviation * deviation / freedom);
            m_byLength[length] = length < Unit::leastFrames ? ruledOut : -cost;
        }
    }

    float operator()(int start, int end) const
    {
        const int edge = edgeFramesOf(end - start, m_mostEdgeFrames);
        start -= m_first;
        end -= m_first;
        return m_byLength[end - start] + m_sums[0][start + edge] - m_sums[0][start] + m_sums[1][end - edge] -
               m_sums[1][start + edge] + m_sums[2][end] - m_sums[2][end - edge];
    }

private:
    int m_first;
    int m_mostEdgeFrames;
    std::vector<float> m_byLength;
    std::array<std::vector<float>, PhoneHmm::stateCount> m_sums;
};

/// The best scores of all that lies before each tried edge, and of all after it.
class Lattice {
public:
    Lattice(std::span<const Unit> units, const UnitEdges& rough, const PhoneModel& model,
            const StateScores& scores, std::span<const float> noteChanges)
        : m_units(units), m_scores(scores), m_noteChanges(noteChanges), m_windows(searchWindows(units, rough))
    {
        for (int index = 0; index < std::ssize(units); ++index) {
            const float consonantSlowness = slownessAround(units, rough, model, index, false);
            const float slowness = units[index].kind == PhoneClass::Vowel
                                       ? slownessAround(units, rough, model, index, true)
                                       : consonantSlowness;
            m_usualFrames.push_back(slowness * model.phones[units[index].hmm].usualFrames());
            constexpr float edgeExponent = 0.7F; // the ways in and out slow down less than consonants do
            mostEdgeFrames.push_back(static_cast<int>(std::lround(
                usualEdgeFrames * std::pow(std::clamp(consonantSlowness, 1.0F, 3.0F), edgeExponent))));
        }
        for (const FrameRange window : m_windows) {
            m_before.emplace_back(window.count() + 1, ruledOut);
            m_starts.emplace_back(window.count() + 1, 0);
        }
        m_after = m_before;
        m_before.front() = m_after.back() = {0};
        for (int index = 0; index < std::ssize(units); ++index) {
            forEachSegment(index, [&](int start, int end, float score) {
                if (m_before[index][start] + score > m_before[index + 1][end]) {
                    m_before[index + 1][end] = m_before[index][start] + score;
                    m_starts[index + 1][end] = start;
                }
            });
            levelOff(m_before[index + 1]);
        }
        for (int index = static_cast<int>(units.size()) - 1; index >= 0; --index) {
            forEachSegment(index, [&](int start, int end, float score) {
                m_after[index][start] = std::max(m_after[index][start], m_after[index + 1][end] + score);
            });
            levelOff(m_after[index]);
        }
    }

    UnitEdges bestEdges() const
    {
        UnitEdges edges(m_windows.size());
        int place = 0;
        for (std::size_t edge = edges.size(); edge-- > 0; place = m_starts[edge][place])
            edges[edge] = m_windows[edge].first + place;
        return edges;
    }

    float marginOf(int edge, int frame, int clearFrames) const
    {
        const auto totalAt = [&](int place) { return m_before[edge][place] + m_after[edge][place]; };
        const int best = frame - m_windows[edge].first;
        float rival = ruledOut;
        for (int place = 0; place < std::ssize(m_before[edge]); ++place)
            rival = std::abs(place - best) > clearFrames ? std::max(rival, totalAt(place)) : rival;
        return totalAt(best) - rival;
    }

    std::vector<int> mostEdgeFrames;

private:
    /// Sums over a whole play would be too large for a float to tell neighbours apart.
    static void levelOff(std::vector<float>& scores)
    {
        for (const float top = std::ranges::max(scores); float& score : scores)
            score = std::max(score - top, ruledOut);
    }

    /// Calls `visit(start, end, score)`, with both counted from their windows' first frames.
    template <typename Visit>
    void forEachSegment(int index, Visit&& visit) const
    {
        const Unit& unit = m_units[index];
        const FrameRange starts = m_windows[index];
        const FrameRange ends = m_windows[index + 1];
        const SegmentScores scoreOf(unit, m_scores, {starts.first, ends.end}, m_usualFrames[index],
                                    mostEdgeFrames[index]);
        const Unit* before = phoneBefore(m_units, index);
        constexpr float sameVowelBonus = 8;
        constexpr float otherVowelBonus = 3;
        const bool joinsVowels =
            unit.kind == PhoneClass::Vowel && before != nullptr && before->kind == PhoneClass::Vowel;
        const float noteBonus = !joinsVowels ? 0 : before->hmm == unit.hmm ? sameVowelBonus : otherVowelBonus;
        for (int start = starts.first; start <= starts.end; ++start) {
            const float bonus = start < std::ssize(m_noteChanges) ? noteBonus * m_noteChanges[start] : 0;
            for (int end = std::max(start, ends.first); end <= ends.end; ++end)
                visit(start - starts.first, end - ends.first, scoreOf(start, end) + bonus);
        }
    }

    std::span<const Unit> m_units;
    const StateScores& m_scores;
    std::span<const float> m_noteChanges;
    std::vector<FrameRange> m_windows;
    std::vector<float> m_usualFrames;
    std::vector<std::vector<float>> m_before;
    std::vector<std::vector<float>> m_after;
    std::vector<std::vector<int>> m_starts;
};

} // namespace

Boundaries bestBoundaries(std::span<const Unit> units, const UnitEdges& rough, const PhoneModel& model,
                          const StateScores& scores, std::span<const float> noteChanges)
{
    constexpr int clearFrames = 5;
    const Lattice lattice(units, rough, model, scores, noteChanges);
    Boundaries boundaries{lattice.bestEdges(), {}, lattice.mostEdgeFrames};
    for (int edge = 0; edge < std::ssize(boundaries.edges); ++edge)
        boundaries.margins.push_back(lattice.marginOf(edge, boundaries.edges[edge], clearFrames));
    return boundaries;
}

} // namespace fushi
