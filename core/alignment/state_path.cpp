#include "core/alignment/state_path.h"

#include "core/alignment/chain_search.h"

#include <cmath>

namespace fushi {
namespace {

/// The states of all units. A phone has its way in, its body and its way out. So has a gap, with the filler,
/// its start and its end after its body. At a coarse step there is no way in, and a phone has its body alone.
class StateChain {
public:
    StateChain(std::span<const Unit> units, const PhoneModel& model, const StateScores& scores,
               int stepFrames)
        : m_model(model), m_scores(scores), m_stepFrames(stepFrames)
    {
        for (int index = 0; index < std::ssize(units); ++index) {
            const Unit& unit = units[index];
            const int first = size();
            if (unit.isPause())
                addGap(unit, index);
            else
                addPhone(unit);
            m_links[first].fromPrevious = -unit.presenceCost;
            if (index > 0 && units[index - 1].isPause())
                m_links[first].jump = first - m_firstStates.back() + 1;
            m_firstStates.push_back(first);
            m_fillerStates.push_back(unit.fillerCost ? size() - 3 : -1);
            m_units.resize(m_links.size(), index);
        }
    }

    std::optional<RoughPath> search(Progress& progress) const
    {
        // The last gap may be left out, or cut short.
        const auto path =
            likeliestPath(m_links, m_scores.frameCount(), size() - m_firstStates.back() + 1, progress);
        if (!path)
            return std::nullopt;
        RoughPath rough{UnitEdges(m_firstStates.size() + 1, m_scores.frameCount() * m_stepFrames),
                        std::vector<FrameRange>(m_firstStates.size())};
        for (int frame = m_scores.frameCount() - 1; frame >= 0; --frame) {
            const int unit = m_units[(*path)[frame]];
            rough.edges[unit] = frame * m_stepFrames;
            if ((*path)[frame] == m_fillerStates[unit])
                rough.fillers[unit] = {frame, std::max(rough.fillers[unit].end, frame + 1)};
        }
        for (std::size_t unit = m_firstStates.size(); unit-- > 0;)
            rough.edges[unit] = std::min(rough.edges[unit], rough.edges[unit + 1]);
        return rough;
    }

private:
    int size() const { return static_cast<int>(m_links.size()); }

    ChainState& addState(const Unit& unit, int state)
    {
        constexpr float slowness = 2; // chant is slower than what any model has heard
        const PhoneHmm& hmm = m_model.phones[unit.hmm];
        const bool isHeld = state == 1 && (unit.isPause() || unit.kind == PhoneClass::Vowel);
        const float frames =
            slowness * std::max(m_stepFrames > 1 ? hmm.usualFrames() : hmm.states[state].usualFrames, 1.0F);
        const FrameRange allowed{unit.allowed.first / m_stepFrames,
                                 (unit.allowed.end + m_stepFrames - 1) / m_stepFrames};
        return m_links.emplace_back(
            ChainState{m_scores.of(unit.hmm, state), allowed,
                       isHeld ? 0 : static_cast<float>(m_stepFrames) * std::log(1 - 1 / frames)});
    }

    void addPhone(const Unit& unit)
    {
        constexpr float skippedBody = -2;
        if (m_stepFrames > 1) {
            addState(unit, 1);
            return;
        }
        addState(unit, 0);
        addState(unit, 1);
        ChainState& out = addState(unit, 2);
        std::tie(out.jump, out.fromJump) = std::pair(2, skippedBody);
    }

    void addGap(const Unit& unit, int index)
    {
        if (m_stepFrames == 1)
            addState(unit, 0);
        addState(unit, 1).stay = -unit.frameCost * static_cast<float>(m_stepFrames);
        if (unit.fillerCost) {
            const FrameRange allowed = m_links.back().allowed;
            m_links.push_back({m_scores.fillerStart(), allowed, -HUGE_VALF, -*unit.fillerCost});
            const int skipped = unit.skipsUnits > 0 ? size() - m_fillerStates[index - unit.skipsUnits] : 0;
            m_links.push_back({m_scores.filler(), allowed, 0, 0, skipped, -unit.skipCost});
            m_links.push_back({m_scores.fillerEnd(), allowed, -HUGE_VALF});
        }
        addState(unit, 2).jump = unit.fillerCost ? 4 : 0;
    }

    const PhoneModel& m_model;
    const StateScores& m_scores;
    int m_stepFrames;
    std::vector<ChainState> m_links;
    std::vector<int> m_units; ///< of each state
    // Of each unit.
    std::vector<int> m_firstStates;
    std::vector<int> m_fillerStates;
};

} // namespace

std::optional<RoughPath> likeliestStatePath(std::span<const Unit> units, const PhoneModel& model,
                                            const StateScores& scores, Progress& progress)
{
    constexpr double mostFineCells = 3e7; // units × frames, which take about 0.2 s
    constexpr int coarseStepFrames = 4;
    constexpr int nearFrames = 400;
    double cells = 0;
    for (const Unit& unit : units)
        cells += std::max(unit.allowed.count(), 0);
    if (cells > mostFineCells) {
        const StateScores coarse = scores.coarsened(coarseStepFrames);
        if (const std::optional<RoughPath> guide =
                StateChain(units, model, coarse, coarseStepFrames).search(progress)) {
            std::vector<Unit> guided(units.begin(), units.end());
            for (std::size_t index = 0; index < units.size(); ++index)
                guided[index].allowed = {
                    std::max(units[index].allowed.first, guide->edges[index] - nearFrames),
                    std::min(units[index].allowed.end, guide->edges[index + 1] + nearFrames)};
            if (std::optional<RoughPath> path = StateChain(guided, model, scores, 1).search(progress))
                return path;
        }
    }
    return StateChain(units, model, scores, 1).search(progress);
}

} // namespace fushi
