#include "core/alignment/chain_search.h"

#include "core/signal/progress.h"

#include <cmath>

namespace fushi {
namespace {

enum Step : std::uint8_t { Stayed, Advanced, Jumped };

/// The best score of a path to each state. The one before the first stands for the start.
class PathScores {
public:
    explicit PathScores(std::size_t stateCount) : m_scores(stateCount + 1, -HUGE_VAL) { m_scores[0] = 0; }

    double of(int state) const { return m_scores[state + 1]; }

    /// Takes in a frame, whose allowed states are `band`. `steps` gets how each of those was come to.
    void advance(std::span<const ChainState> chain, int frame, IndexRange band, Step* steps)
    {
        double* scores = m_scores.data() + 1;
        for (int state = band.end - 1; state >= band.first; --state) {
            const ChainState& link = chain[state];
            const double stayed = scores[state] + link.stay;
            const double advanced = scores[state - 1] + link.fromPrevious;
            const double jumped = link.jump > 0 ? scores[state - link.jump] + link.fromJump : -HUGE_VAL;
            const double near = std::max(stayed, advanced);
            steps[state - band.first] = jumped > near ? Jumped : advanced > stayed ? Advanced : Stayed;
            scores[state] = std::max(near, jumped) + link.scores[frame];
        }
        for (; m_firstAlive < band.first; ++m_firstAlive)
            scores[m_firstAlive] = -HUGE_VAL;
    }

private:
    std::vector<double> m_scores;
    int m_firstAlive = -1;
};

std::vector<IndexRange> bandsOf(std::span<const ChainState> chain, int frameCount)
{
    std::vector<IndexRange> bands;
    IndexRange band;
    for (int frame = 0; frame < frameCount; ++frame) {
        while (band.end < std::ssize(chain) && chain[band.end].allowed.first <= frame)
            ++band.end;
        while (band.first < band.end && chain[band.first].allowed.end <= frame)
            ++band.first;
        bands.push_back(band);
    }
    return bands;
}

/// Frames whose steps are kept at one time, and the scores from which they can be worked out again.
struct FrameBlock {
    FrameRange frames;
    PathScores before;
};

} // namespace

std::optional<std::vector<int>> likeliestPath(std::span<const ChainState> chain, int frameCount,
                                              int finalCount, Progress& progress)
{
    constexpr std::size_t blockSteps = 40'000'000;
    const std::vector<IndexRange> bands = bandsOf(chain, frameCount);
    std::vector<Step> steps;
    PathScores scores(chain.size());
    const auto takeIn = [&](int frame) {
        progress.advance(0);
        const std::size_t first = steps.size();
        steps.resize(first + bands[frame].count());
        scores.advance(chain, frame, bands[frame], steps.data() + first);
    };
    std::vector<FrameBlock> blocks;
    for (int frame = 0; frame < frameCount; ++frame) {
        if (frame == 0 || steps.size() > blockSteps) {
            blocks.push_back({{frame, frame}, scores});
            steps.clear();
        }
        takeIn(frame);
        ++blocks.back().frames.end;
    }
    int state = static_cast<int>(chain.size()) - 1;
    for (int other = state; other >= std::ssize(chain) - finalCount; --other)
        state = scores.of(other) > scores.of(state) ? other : state;
    if (std::isinf(scores.of(state)))
        return std::nullopt;

    std::vector<int> path(frameCount);
    for (auto block = blocks.rbegin(); block != blocks.rend(); ++block) {
        if (block != blocks.rbegin()) {
            scores = std::move(block->before);
            for (int frame = block->frames.first; frame < block->frames.end; ++frame)
                takeIn(frame);
        }
        for (int frame = block->frames.end - 1; frame >= block->frames.first; --frame) {
            path[frame] = state;
            const Step step = steps[steps.size() - (bands[frame].end - state)];
            steps.resize(steps.size() - bands[frame].count());
            state -= step == Jumped ? chain[state].jump : step;
        }
    }
    return path;
}

} // namespace fushi
