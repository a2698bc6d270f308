#include "core/studies/chorus/maths/spring_fit.h"

#include "core/signal/cancellation.h"
#include "core/signal/parallel.h"
#include "core/signal/statistics.h"
#include "core/studies/chorus/maths/shifted_guide.h"
#include "core/studies/chorus/maths/spring_motion.h"
#include "core/studies/chorus/maths/spring_search.h"

namespace fushi {
namespace {

/// A quarter tone, beyond which a pitch is nearer to another note. On the real pairs of docs/accuracy.md,
/// half or twice this moves the median coupling by 0.01.
double errorScaleCents(SpringMethod method)
{
    return method == SpringMethod::Paper ? HUGE_VAL : 50;
}

ChorusFrames endToEnd(std::span<const ChorusFrames> takes)
{
    ChorusFrames all;
    for (const ChorusFrames& take : takes) {
        for (const FrameRange phrase : take.phrases)
            all.phrases.push_back({all.count() + phrase.first, all.count() + phrase.end});
        for (const auto series : {&ChorusFrames::sung, &ChorusFrames::guide, &ChorusFrames::score})
            (all.*series).insert((all.*series).end(), (take.*series).begin(), (take.*series).end());
    }
    return all;
}

std::vector<StepMove> movesOf(const ScoreSteps& steps, std::span<const ChorusFrames> takes)
{
    std::vector<StepMove> moves;
    int take = 0;
    int firstFrame = 0;
    for (const ScoreStep& step : steps) {
        while (step.phrase.first >= firstFrame + takes[take].count())
            firstFrame += takes[take++].count();
        moves.push_back({takes[take].startSeconds + (step.written - firstFrame) * ChorusFrames::stepSeconds,
                         (step.place - step.written) * ChorusFrames::stepSeconds, take});
    }
    return moves;
}

ScoreSteps halfWaySteps(const ChorusFrames& frames, SpringMethod method)
{
    return method == SpringMethod::Paper ? ScoreSteps() : stepsAsSung(frames, stepsOf(frames));
}

/// Whether the guide keeps to the score but for a tenth of the time, as at the steps between notes.
bool keepsToScore(const ChorusFrames& frames)
{
    constexpr double leastCents = 5;
    std::vector<double> distances;
    for (int frame = 0; frame < frames.count(); ++frame) {
        if (!std::isnan(frames.sung[frame]))
            distances.push_back(std::fmax(std::abs(frames.guide[frame] - frames.score[frame]), 0));
    }
    return quantile(std::move(distances), 0.9) < leastCents;
}

SpringState cheaperOf(const SpringSearch& search, SpringState one, SpringState other)
{
    return search.costOf(one) <= search.costOf(other) ? std::move(one) : std::move(other);
}

/// Whether most steps lie within a frame of the score's.
bool areAsWritten(const ScoreSteps& steps)
{
    const auto count = std::ranges::count_if(
        steps, [](const ScoreStep& step) { return std::abs(step.place - step.written) < 1; });
    return 2 * count > std::ssize(steps);
}

/// Springs that answer within one frame are not measured by the frames, and no voice is so quick.
bool areTooQuick(const Springs& springs)
{
    constexpr double step = ChorusFrames::stepSeconds;
    return 1 / springs.stiffness() < step * step && springs.alpha / springs.stiffness() < step;
}

/// In the place of springs at a bound: a usual voice's or, if that fits better, one with the same lag.
SpringState withAssumedDynamics(const SpringSearch& search, const Springs& found, const ScoreSteps& halfWay)
{
    const double stiffness = Springs().stiffness();
    const Springs gliding{std::clamp(found.alpha / found.stiffness() * stiffness, Springs().alpha,
                                     Springs::alphaLimits.most / 2),
                          stiffness, 0};
    const auto fitted = [&](const Springs& springs) {
        return search.refined(search.startWith(springs, halfWay, Varied::Coupling), Varied::Coupling);
    };
    return cheaperOf(search, fitted({}), fitted(gliding));
}

SpringState bestState(const SpringSearch& search, const ChorusFrames& frames, SpringMethod method)
{
    const SpringSearch squares(frames, HUGE_VAL);
    SpringState papers = squares.refined(squares.bestOnGrid({}), Varied::All);
    if (method == SpringMethod::Paper)
        return papers;
    SpringState own = search.refined(search.bestOnGrid(halfWaySteps(frames, method)), Varied::All);
    if (papers.springs().areDynamicsAtBound())
        return own;
    // A singer who trails the guide makes her steps long after her score does, so that is tried too.
    const SpringState moved = search.refined({papers.values, stepsOf(frames)}, Varied::All);
    own = cheaperOf(search, std::move(own), moved);
    // Steps that need not move only take from the evidence.
    return areAsWritten(own.steps) ? search.refined(std::move(papers), Varied::All) : own;
}

SpringState whitened(SpringSearch& search, SpringState state, SpringMethod method, Varied varied)
{
    constexpr int rounds = 4;
    for (int round = 0; method == SpringMethod::Live && round < rounds; ++round) {
        search.whitenFor(state);
        state = search.refined(std::move(state), varied);
    }
    return state;
}

void addIntervals(SpringFit& fit, const SpringSearch::Uncertainty& uncertainty)
{
    const Springs& springs = fit.springs;
    const auto around = [&](double value, const Eigen::Vector3d& gradient, Limits limits) {
        const double reach = uncertainty.reachAlong(gradient);
        return Limits{limits.clamp(value - reach), limits.clamp(value + reach)};
    };
    const double alphaFactor = std::exp(uncertainty.reachAlong({1, 0, 0}));
    const double stiffnessFactor = std::exp(uncertainty.reachAlong({0, 1, 0}));
    const Springs lowest{springs.alpha / alphaFactor, springs.stiffness() / stiffnessFactor, 0};
    const Springs highest{springs.alpha * alphaFactor, springs.stiffness() * stiffnessFactor, 0};
    if (fit.dynamics == Dynamics::Known && (lowest.areDynamicsAtBound() || highest.areDynamicsAtBound()))
        fit.dynamics = Dynamics::Unsure;
    if (fit.dynamics == Dynamics::Known)
        fit.alphaInterval = {lowest.alpha, highest.alpha};

    fit.knowsCoupling =
        !fit.isGuideOnScore && !springs.areDynamicsAtBound() && uncertainty.reachAlong({0, 0, 1}) < 0.5;
    if (fit.knowsCoupling)
        fit.couplingInterval = around(springs.coupling(), {0, 0, 1}, {0, 1});
    if (fit.knowsCoupling && fit.dynamics == Dynamics::Known) {
        fit.betaScoreInterval =
            around(springs.betaScore, {0, springs.betaScore, -springs.stiffness()}, Springs::betaLimits);
        fit.betaGuideInterval =
            around(springs.betaGuide, {0, springs.betaGuide, springs.stiffness()}, Springs::betaLimits);
    }
}

} // namespace

SpringFit fitSprings(std::span<const ChorusFrames> takes, SpringMethod method)
{
    stopIfCancelled();
    ChorusFrames frames = endToEnd(takes);
    SpringSearch search(frames, errorScaleCents(method));
    SpringState state = whitened(search, bestState(search, frames, method), method, Varied::All);
    const bool isAtBound = state.springs().areDynamicsAtBound() ||
                           (method != SpringMethod::Paper && areTooQuick(state.springs()));
    const Varied varied = isAtBound && method != SpringMethod::Paper ? Varied::Coupling : Varied::All;
    if (varied == Varied::Coupling)
        state = withAssumedDynamics(search, state.springs(), halfWaySteps(frames, method));

    SpringFit fit{.springs = state.springs(),
                  .isGuideOnScore = keepsToScore(frames),
                  .dynamics = isAtBound ? Dynamics::AtBound : Dynamics::Known,
                  .sungSeconds = frames.secondsSungWith(frames.score),
                  .stepMoves = movesOf(state.steps, takes)};
    addIntervals(fit, search.uncertaintyAt(state, varied));
    frames.score = scoreWith(frames, state.steps);
    fit.rmseCents = rmseCents(frames, fit.springs);
    return fit;
}

std::optional<Likeness> shiftedLikeness(std::span<const ChorusFrames> takes, const Springs& springs,
                                        SpringMethod method)
{
    constexpr int guideCount = 19;
    std::vector<ChorusFrames> usable;
    std::vector<ShiftedGuides> guides;
    for (const ChorusFrames& take : takes) {
        // Each take has its own, as the same note of another take has the very guide that she heard.
        if (ShiftedGuides ofTake(take); ofTake.hasEnoughNotes()) {
            usable.push_back(take);
            guides.push_back(std::move(ofTake));
        }
    }
    if (usable.empty())
        return std::nullopt;
    const ChorusFrames real = endToEnd(usable);
    const ScoreSteps halfWay = halfWaySteps(real, method);
    std::vector<double> couplings(guideCount);
    forEachInParallel(guideCount, [&](int index) {
        ChorusFrames frames = real;
        frames.guide.clear();
        for (const ShiftedGuides& ofTake : guides)
            std::ranges::copy(ofTake.guide(index + 1), std::back_inserter(frames.guide));
        SpringSearch search(frames, errorScaleCents(method));
        constexpr Varied varied = Varied::Coupling;
        const SpringState state = search.refined(search.startWith(springs, halfWay, varied), varied);
        couplings[index] = whitened(search, state, method, varied).springs().coupling();
    });
    const auto [least, most] = std::ranges::minmax(couplings);
    return Likeness{meanOf(couplings), {least, most}, guideCount};
}

double heldOutRmseCents(const ChorusFrames& take, const Springs& springs, SpringMethod method)
{
    if (method == SpringMethod::Paper)
        return rmseCents(take, springs);
    const SpringSearch search(take, errorScaleCents(method));
    constexpr Varied varied = Varied::Nothing;
    const SpringState state = cheaperOf(
        search, search.refined(search.startWith(springs, halfWaySteps(take, method), varied), varied),
        search.refined(SpringState::of(springs, stepsOf(take)), varied));
    ChorusFrames timed = take;
    timed.score = scoreWith(take, state.steps);
    return rmseCents(timed, springs);
}

} // namespace fushi
