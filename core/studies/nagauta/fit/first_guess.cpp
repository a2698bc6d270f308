#include "core/studies/nagauta/fit/first_guess.h"

#include "core/signal/statistics.h"
#include "core/studies/nagauta/maths/nagauta_model.h"

namespace fushi {
namespace {

constexpr double onsetReachSeconds = 0.3;
constexpr double onsetSpreadSeconds = 0.1;
constexpr double briefestSeconds = 0.03;

/// Takes the weight from frames that lie further from every note near them than any grace goes.
void ignoreTrackingErrors(SungFrames& sung, const Score& phrase)
{
    std::vector<float> isNear(sung.count());
    for (int index = 0; index < phrase.size(); ++index) {
        const FrameRange range = sung.within(phrase[index].span().widened(onsetReachSeconds));
        for (int frame = range.first; frame < range.end; ++frame) {
            if (std::abs(sung.cents[frame] - phrase[index].pitchCents) < trackingErrorCents)
                isNear[frame] = 1;
        }
    }
    std::ranges::transform(sung.weights, isNear, sung.weights.begin(), std::multiplies());
}

/// The onset, among the bounds, from which the step best follows the singing.
double likeliestOnset(const SungFrames& sung, const Note& from, const Note& to, SecondOrder system,
                      TimeSpan bounds)
{
    constexpr double gridSeconds = 0.01;
    constexpr double costPerCentSecond = 5;
    const double jumpCents = to.pitchCents - from.pitchCents;
    const double riseSeconds = system.firstPeakMs() / 1000;
    const FrameRange range =
        sung.within({bounds.startSeconds, std::min(bounds.endSeconds + riseSeconds, to.offsetSeconds)});
    double bestSeconds = to.onsetSeconds;
    double leastCost = HUGE_VAL;
    for (int step = 0; step * gridSeconds <= bounds.lengthSeconds(); ++step) {
        const double seconds = bounds.startSeconds + step * gridSeconds;
        double cost = std::pow((seconds - to.onsetSeconds) / onsetSpreadSeconds, 2);
        for (int frame = range.first; frame < range.end; ++frame) {
            const double share =
                std::clamp((sung.timeOf(frame) - seconds) / riseSeconds * 1.6 - 0.15, 0.0, 1.0);
            cost += costPerCentSecond * sung.stepSeconds * sung.weights[frame] *
                    std::abs(sung.cents[frame] - from.pitchCents - jumpCents * share);
        }
        if (cost < leastCost) {
            leastCost = cost;
            bestSeconds = seconds;
        }
    }
    return bestSeconds;
}

bool hasFreeStep(const Score& phrase, int index)
{
    const Transition transition = transitionInto(phrase, index);
    return (transition == Transition::Rise || transition == Transition::Fall) &&
           phrase[index].fitMark != FitMark::Unsung && phrase[index - 1].fitMark != FitMark::Unsung;
}

bool hasFreeOnset(const Score& phrase, int index)
{
    return hasFreeStep(phrase, index) && std::ranges::none_of(phrase[index].graces, &Grace::isLocked);
}

RingingUnknowns freeStep(Ringing usual)
{
    // Much less damping than usual would mimic the second FURI.
    const double logWidth = std::log(usual.widthSeconds);
    const double logDecay = std::log(usual.decay);
    return {{logWidth, 0.3, {logWidth - 1, logWidth + 1.2}},
            {logDecay, 0.3, {logDecay - 0.3, logDecay + 1.2}}};
}

GraceTerm lockedTerm(const Note& note, const Grace& grace)
{
    return {{graceSpan(note, grace).endSeconds},
            {gracePeakCents(grace)},
            RingingUnknowns::heldAt(Ringing::of(systemOf(grace)))};
}

/// Frees each onset that may move, but not so far that two could cross.
void freeOnsets(Contour& contour, const Score& phrase)
{
    static constexpr double freedomSeconds = 0.15;
    for (int index = 1; index < phrase.size(); ++index) {
        NoteTerm& note = contour.notes[index];
        const auto roomIn = [](const NoteTerm& term) {
            return std::min(0.4 * term.anchor.lengthSeconds(), freedomSeconds);
        };
        const double seconds = note.anchor.startSeconds;
        const double latestSeconds = std::max(seconds, phrase[index].offsetSeconds - briefestSeconds);
        if (hasFreeOnset(phrase, index))
            note.onsetSeconds = {seconds,
                                 onsetSpreadSeconds,
                                 {seconds - roomIn(contour.notes[index - 1]),
                                  std::min(seconds + roomIn(note), latestSeconds)}};
    }
}

} // namespace

HeardPitch heardPitchOf(const Note& note, const PitchTrack& track)
{
    constexpr double shortestFittedSeconds = 0.08;
    constexpr double leastSungShare = 0.3;
    const SungFrames sung = SungFrames::of(track, note.span());
    if (note.span().lengthSeconds() < shortestFittedSeconds)
        return {note.pitchCents, FitMark::TooShort};
    if (sung.sungShareOf(note.span()) < leastSungShare)
        return {note.pitchCents, FitMark::Unsung};
    std::vector<float> cents;
    std::ranges::copy_if(sung.cents, std::back_inserter(cents), [](float value) { return value > 0; });
    return {median(cents)};
}

Contour firstGuess(const Score& phrase, SungFrames sung, const NagautaSettings& settings)
{
    ignoreTrackingErrors(sung, phrase);
    Contour contour{std::move(sung), {}, {}, {}, {}};
    for (int index = 0; index < phrase.size(); ++index) {
        const Note& note = phrase[index];
        const SecondOrder system = systemOf(stepShapeOf(phrase, index, settings));
        double onsetSeconds = note.onsetSeconds;
        if (hasFreeOnset(phrase, index)) {
            const TimeSpan room{
                std::min(contour.notes.back().onsetSeconds.value + briefestSeconds, onsetSeconds),
                std::max(note.offsetSeconds - briefestSeconds, onsetSeconds)};
            onsetSeconds = likeliestOnset(
                contour.sung, phrase[index - 1], note, system,
                TimeSpan{onsetSeconds, onsetSeconds}.widened(onsetReachSeconds).clampedTo(room));
        }
        if (index > 0)
            contour.notes.back().anchor.endSeconds = onsetSeconds;
        const bool isHeard = note.fitMark != FitMark::Unsung && note.fitMark != FitMark::TooShort;
        constexpr double pitchSpreadCents = 40;
        constexpr double pitchFreedomCents = 100; // or a deep scoop could drag its note down with it
        contour.notes.push_back({{onsetSeconds, note.offsetSeconds},
                                 {note.pitchCents,
                                  isHeard ? pitchSpreadCents : 0,
                                  {note.pitchCents - pitchFreedomCents, note.pitchCents + pitchFreedomCents}},
                                 {onsetSeconds},
                                 hasFreeStep(phrase, index) && !note.step
                                     ? freeStep(Ringing::of(system))
                                     : RingingUnknowns::heldAt(Ringing::of(system))});
        for (const Grace& grace : note.graces) {
            if (grace.isLocked)
                contour.graces.emplace(graceSpan(note, grace).endSeconds, lockedTerm(note, grace));
        }
    }
    freeOnsets(contour, phrase);
    return contour;
}

} // namespace fushi
