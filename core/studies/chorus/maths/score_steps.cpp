#include "core/studies/chorus/maths/score_steps.h"

#include <array>
#include <cmath>

namespace fushi {
namespace {

/// Dynamic programming over the whole frames at which each of one phrase's steps may lie.
void placeAsSung(const ChorusFrames& frames, std::span<ScoreStep> steps)
{
    constexpr int reach = static_cast<int>(ScoreStep::reachFrames);
    constexpr int placeCount = 2 * reach + 1;
    constexpr double costPerFrameMoved = 1e-3; // only settles ties, as in a consonant
    const FrameRange phrase = steps.front().phrase;
    const auto firstPlaceOf = [&](const ScoreStep& step) { return static_cast<int>(step.written) - reach; };
    const auto misfit = [&](int frame, double cents) {
        const bool isSung = frame >= phrase.first && frame < phrase.end && !std::isnan(frames.sung[frame]);
        return isSung ? std::abs(frames.sung[frame] - cents) : 0;
    };

    std::vector<std::array<double, placeCount>> costs(steps.size());
    double cents = frames.score[phrase.first];
    // The cheapest place of a step, among those up to that frame.
    const auto bestUpTo = [&](std::size_t index, int frame) {
        const int count = std::clamp(frame - firstPlaceOf(steps[index]) + 1, 1, placeCount);
        return std::min_element(costs[index].begin(), costs[index].begin() + count);
    };
    for (std::size_t index = 0; index < steps.size(); ++index) {
        double delayCost = 0; // of staying on the old note until this place
        for (int place = 0; place < placeCount; ++place) {
            const int frame = firstPlaceOf(steps[index]) + place;
            delayCost += misfit(frame, cents) - misfit(frame, cents + steps[index].cents);
            costs[index][place] = delayCost + costPerFrameMoved * std::abs(place - reach) +
                                  (index > 0 ? *bestUpTo(index - 1, frame) : 0);
        }
        cents += steps[index].cents;
    }
    int frame = firstPlaceOf(steps.back()) + placeCount;
    for (std::size_t index = steps.size(); index-- > 0;) {
        frame = firstPlaceOf(steps[index]) + static_cast<int>(bestUpTo(index, frame) - costs[index].begin());
        steps[index].place = frame + 0.5;
    }
}

} // namespace

double ScoreStep::shareAfter(double frames)
{
    return std::clamp(frames / 3 + 0.5, 0.0, 1.0);
}

ScoreSteps stepsOf(const ChorusFrames& frames)
{
    constexpr double leastCents = 1e-3;
    ScoreSteps steps;
    for (const FrameRange phrase : frames.phrases) {
        double cents = 0;
        double moment = 0;
        for (int frame = phrase.first + 1; frame <= phrase.end; ++frame) {
            const double change = frame < phrase.end ? frames.score[frame] - frames.score[frame - 1] : 0;
            if (cents != 0 && !(change * std::copysign(1.0, cents) > leastCents)) {
                steps.push_back({moment / cents, moment / cents, cents, phrase});
                cents = moment = 0;
            }
            if (std::abs(change) > leastCents) {
                cents += change;
                moment += change * (frame - 0.5);
            }
        }
    }
    return steps;
}

ScoreSteps stepsAsSung(const ChorusFrames& frames, ScoreSteps steps)
{
    for (auto first = steps.begin(); first != steps.end();) {
        const auto end = std::find_if(first, steps.end(), [&](const ScoreStep& step) {
            return step.phrase.first != first->phrase.first;
        });
        placeAsSung(frames, {first, end});
        first = end;
    }
    return steps;
}

void keepInOrder(ScoreSteps& steps)
{
    for (std::size_t index = 0; index < steps.size(); ++index) {
        ScoreStep& step = steps[index];
        step.place = std::clamp(step.place, step.written - ScoreStep::reachFrames,
                                step.written + ScoreStep::reachFrames);
        if (index > 0 && steps[index - 1].phrase.first == step.phrase.first)
            step.place = std::max(step.place, steps[index - 1].place);
    }
}

std::vector<double> scoreWith(const ChorusFrames& frames, const ScoreSteps& steps)
{
    std::vector<double> score = frames.score;
    for (const ScoreStep& step : steps) {
        const auto [early, late] = std::minmax(step.written, step.place);
        const int end = std::min(static_cast<int>(late) + 3, step.phrase.end);
        for (int frame = std::max(static_cast<int>(early) - 2, step.phrase.first); frame < end; ++frame)
            score[frame] += step.cents * (step.shareAt(frame) - ScoreStep::shareAfter(frame - step.written));
    }
    return score;
}

ChorusFrames withStepMoves(ChorusFrames frames, std::span<const StepMove> moves)
{
    constexpr double nearSeconds = 0.02; // a selection's edge may cut a step, and so move its middle
    ScoreSteps steps = stepsOf(frames);
    for (ScoreStep& step : steps) {
        const double seconds = frames.startSeconds + step.written * ChorusFrames::stepSeconds;
        const auto move =
            std::ranges::lower_bound(moves, seconds - nearSeconds, {}, &StepMove::writtenSeconds);
        if (move != moves.end() && move->writtenSeconds < seconds + nearSeconds)
            step.place += move->laterSeconds / ChorusFrames::stepSeconds;
    }
    keepInOrder(steps);
    frames.score = scoreWith(frames, steps);
    return frames;
}

} // namespace fushi
