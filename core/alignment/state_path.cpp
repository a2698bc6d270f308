#include "core/alignment/state_path.h"

#include "core/signal/progress.h"

#include <cmath>

namespace fushi {
namespace {

constexpr int perUnit = PhoneHmm::stateCount;
constexpr float impossible = -1e30F;

struct ChainState {
    const float* scores;
    FrameRange allowed;
    float stay;
    float fromPrevious;
    int jump = 0; ///< a second way in, from this many states back: past a phone's body, or past a pause
    float fromJump = impossible;
};

std::vector<ChainState> chainOf(std::span<const Unit> units, const PhoneModel& model,
                                const StateScores& scores)
{
    constexpr float slowness = 2; // chant is slower than what any model has heard
    constexpr float skippedBody = -2;
    std::vector<ChainState> chain;
    for (std::size_t index = 0; index < units.size(); ++index) {
        const Unit& unit = units[index];
        for (int state = 0; state < perUnit; ++state) {
            const bool isHeld = state == 1 && (unit.isPause() || unit.kind == PhoneClass::Vowel);
            const float frames = slowness * std::max(model.phones[unit.hmm].states[state].usualFrames, 1.0F);
            ChainState link{scores.of(unit.hmm, state), unit.allowed, isHeld ? 0 : std::log(1 - 1 / frames),
                            state == 0 ? -unit.presenceCost : 0};
            if (state == 2 && !unit.isPause())
                std::tie(link.jump, link.fromJump) = std::pair(2, skippedBody);
            if (state == 0 && index > 1 && units[index - 1].isPause())
                std::tie(link.jump, link.fromJump) = std::pair(perUnit + 1, 0.0F);
            chain.push_back(link);
        }
    }
    return chain;
}

/// The states of each frame that are searched, and how far back each was come from.
struct Trellis {
    int width;
    std::vector<int> firstStates;
    std::vector<std::uint8_t> steps;

    std::uint8_t& stepAt(int frame, int state)
    {
        return steps[static_cast<std::size_t>(frame) * width + state - firstStates[frame]];
    }
};

/// Returns the frame's best state.
int advance(std::span<const ChainState> chain, int frame, const std::vector<float>& before,
            std::vector<float>& now, Trellis& trellis)
{
    const int first = trellis.firstStates[frame];
    const int oldFirst = trellis.firstStates[frame - 1];
    const auto scoreBefore = [&](int state) {
        return state >= oldFirst && state < oldFirst + trellis.width ? before[state - oldFirst] : impossible;
    };
    for (int state = first; state < first + trellis.width; ++state) {
        const ChainState& link = chain[state];
        float score = scoreBefore(state) + link.stay;
        int step = 0;
        for (const auto& [back, cost] :
             {std::pair{1, link.fromPrevious}, std::pair{link.jump, link.fromJump}}) {
            if (scoreBefore(state - back) + cost > score) {
                score = scoreBefore(state - back) + cost;
                step = back;
            }
        }
        now[state - first] =
            link.allowed.first <= frame && frame < link.allowed.end ? score + link.scores[frame] : impossible;
        trellis.stepAt(frame, state) = static_cast<std::uint8_t>(step);
    }
    const auto best = std::ranges::max_element(now);
    for (const float top = std::max(*best, impossible / 2); float& score : now)
        score = score > impossible / 2 ? score - top : impossible;
    return first + static_cast<int>(best - now.begin());
}

} // namespace

std::optional<UnitEdges> likeliestStatePath(std::span<const Unit> units, const PhoneModel& model,
                                            const StateScores& scores, Progress& progress)
{
    constexpr int mostCells = 200'000'000;
    constexpr int leastWidth = 400;
    const std::vector<ChainState> chain = chainOf(units, model, scores);
    const int stateCount = static_cast<int>(chain.size());
    const int frameCount = scores.frameCount();
    const int width = std::min(stateCount, std::max(mostCells / frameCount, leastWidth));
    Trellis trellis{width, std::vector<int>(frameCount),
                    std::vector<std::uint8_t>(static_cast<std::size_t>(frameCount) * width)};

    // The chain starts and ends with a pause, and either may be left out.
    std::vector<float> now(width, impossible);
    std::vector<float> before(width);
    for (const int state : {0, perUnit})
        now[state] = chain[state].allowed.first == 0 && chain[state].allowed.end > 0 ? chain[state].scores[0]
                                                                                     : impossible;
    for (int frame = 1, best = 0; frame < frameCount; ++frame) {
        progress.advance(0);
        trellis.firstStates[frame] = std::clamp(best - width / 2, 0, stateCount - width);
        now.swap(before);
        best = advance(chain, frame, before, now, trellis);
    }
    const auto finalScore = [&](int state) {
        return state - trellis.firstStates.back() < width ? now[state - trellis.firstStates.back()]
                                                          : impossible;
    };
    int state = std::max({stateCount - 1, stateCount - 2, stateCount - 1 - perUnit},
                         [&](int one, int other) { return finalScore(one) < finalScore(other); });
    if (finalScore(state) <= impossible / 2)
        return std::nullopt;

    UnitEdges edges(units.size() + 1, frameCount);
    for (int frame = frameCount - 1; frame >= 0; --frame) {
        edges[state / perUnit] = frame;
        state -= trellis.stepAt(frame, state);
    }
    for (std::size_t unit = units.size(); unit-- > 0;)
        edges[unit] = std::min(edges[unit], edges[unit + 1]);
    return edges;
}

} // namespace fushi
