#include "core/studies/nagauta/fit/grace_search.h"

#include "core/signal/progress.h"
#include "core/studies/nagauta/fit/local_fit.h"

#include <array>
#include <set>

namespace fushi {
namespace {

constexpr double graceCost = 25;
constexpr double leastPeakCents = 70;
constexpr double mostPeakCents = 900;
constexpr Limits graceWidthsSeconds{0.03, 0.25};
constexpr Limits graceDecays{0.5, 6}; // ζ 0.16 … 0.89
constexpr double usualGraceWidthSeconds = 0.075;
constexpr double usualGraceDecay = 1.1; // ζ 0.33
constexpr double trialReachSeconds = 0.4;
constexpr double closestPeaksSeconds = 0.06;

using GraceEntry = decltype(Contour::graces)::iterator;

struct Candidate {
    double seconds = 0;
    double cents = 0;
    double widthSeconds = 0;
    double gain = 0;
};

TimeSpan trialSpanAt(double seconds)
{
    return TimeSpan{seconds, seconds}.widened(trialReachSeconds);
}

GraceTerm termFor(const Candidate& candidate, const SungFrames& sung)
{
    constexpr double freedomSeconds = 0.08;
    const double cents = std::clamp(candidate.cents, -mostPeakCents, mostPeakCents);
    const auto logOf = [](Limits limits) { return Limits{std::log(limits.least), std::log(limits.most)}; };
    return {{candidate.seconds,
             1,
             {std::max(candidate.seconds - freedomSeconds, sung.startSeconds),
              std::min(candidate.seconds + freedomSeconds, sung.timeOf(sung.count() - 1))}},
            {cents, 250, {-mostPeakCents, mostPeakCents}, 0},
            {{std::log(candidate.widthSeconds), 0.35, logOf(graceWidthsSeconds),
              std::log(usualGraceWidthSeconds)},
             {std::log(usualGraceDecay), 0.4, logOf(graceDecays)}}};
}

/// Takes the grace out of the contour. Its values go to their priors' means, so that it adds nothing to the
/// cost.
void switchOff(GraceTerm& grace)
{
    grace.isActive = false;
    for (Unknown* unknown :
         {&grace.peakSeconds, &grace.peakCents, &grace.shape.logWidth, &grace.shape.logDecay})
        unknown->value = unknown->mean;
}

/// The matched filter's best grace at each frame.
std::vector<Candidate> likeliestGraces(const Contour& contour)
{
    const SungFrames& sung = contour.sung;
    const std::vector<float> residual = residualOf(contour, Terms::All);
    std::vector<Candidate> best(sung.count());
    for (const double widthSeconds : {0.045, 0.075, 0.125}) {
        const int reach = std::max(1, static_cast<int>(widthSeconds / sung.stepSeconds));
        std::vector<float> shape;
        for (int offset = -reach; offset <= reach; ++offset)
            shape.push_back(
                static_cast<float>(std::cos(2.0 * offset * sung.stepSeconds / widthSeconds) * 0.7 + 0.3));
        for (int frame = 0; frame < sung.count(); ++frame) {
            float product = 0;
            float energy = 0;
            for (int near = std::max(frame - reach, 0); near <= std::min(frame + reach, sung.count() - 1);
                 ++near) {
                const float value = shape[near - frame + reach];
                product += value * residual[near];
                energy += value * value * sung.weights[near];
            }
            const double gain = contour.frameCost() * product * product / std::max(energy, 1.0F);
            if (gain > best[frame].gain)
                best[frame] = {sung.timeOf(frame), product / std::max(energy, 1.0F), widthSeconds, gain};
        }
    }
    return best;
}

/// The most promising first.
std::vector<Candidate> candidatesIn(const Contour& contour)
{
    // Vibrato, drift and steps have taken up a part of any grace, so a candidate may promise little.
    constexpr double leastGain = 0.15 * graceCost;
    const std::vector<Candidate> all = likeliestGraces(contour);
    std::vector<Candidate> peaks;
    const auto gainAt = [&](int frame) {
        return frame >= 0 && frame < std::ssize(all) ? all[frame].gain : 0;
    };
    for (int frame = 0; frame < std::ssize(all); ++frame) {
        if (gainAt(frame) > std::max(leastGain, gainAt(frame - 1)) && gainAt(frame) >= gainAt(frame + 1))
            peaks.push_back(all[frame]);
    }
    // The rebound of an upward grace is not to be tried before the grace itself.
    std::ranges::sort(peaks, std::greater(),
                      [](const Candidate& peak) { return peak.gain * (peak.cents > 0 ? 1 : 0.7); });
    return peaks;
}

/// Whether two graces would be seen as one.
bool areDoubles(const GraceTerm& one, const GraceTerm& other)
{
    const double meanWidthSeconds =
        (one.shape.ringing().widthSeconds + other.shape.ringing().widthSeconds) / 2;
    const bool goSameWay = one.peakCents.value * other.peakCents.value > 0;
    return std::abs(one.peakSeconds.value - other.peakSeconds.value) <
           std::max(closestPeaksSeconds, (goSameWay ? 1.1 : 0.5) * meanWidthSeconds);
}

/// Whether it is high enough to be seen, sung near its peak and on a flank, and no double of another.
bool isCredible(const Contour& contour, const GraceTerm& grace)
{
    constexpr double leastSungShare = 0.42; // a scoop into a phrase has one flank
    const double seconds = grace.peakSeconds.value;
    const auto sungShareWithin = [&](double widths) {
        return contour.sung.sungShareOf(
            TimeSpan{seconds, seconds}.widened(widths * grace.shape.ringing().widthSeconds));
    };
    if (std::abs(grace.peakCents.value) < leastPeakCents || sungShareWithin(1) < leastSungShare ||
        sungShareWithin(0.35) == 0)
        return false;
    const TimeSpan near = trialSpanAt(seconds);
    return std::none_of(contour.graces.lower_bound(near.startSeconds),
                        contour.graces.upper_bound(near.endSeconds), [&](const auto& entry) {
                            return &entry.second != &grace && entry.second.isActive &&
                                   areDoubles(grace, entry.second);
                        });
}

/// Whether the grace carries a step on past its note, where the paper has the second FURI.
bool isSecondFuri(const Contour& contour, const GraceTerm& grace)
{
    constexpr Limits afterOnsetSeconds{0.05, 0.17};
    const double seconds = grace.peakSeconds.value;
    const int index = contour.notesHeardIn({seconds, seconds}).end - 1;
    const NoteTerm& note = contour.notes[index];
    return index > 0 && note.onsetSeconds.spread > 0 &&
           afterOnsetSeconds.holds(seconds - note.onsetSeconds.value) &&
           (note.cents.value - contour.notes[index - 1].cents.value) * grace.peakCents.value > 0;
}

/// Whether the search has put a grace of its own so near that it could stand in for this one.
bool hasRival(const Contour& contour, const GraceTerm& grace)
{
    constexpr double reachSeconds = 0.25;
    const TimeSpan near = TimeSpan{grace.peakSeconds.value, grace.peakSeconds.value}.widened(reachSeconds);
    return std::any_of(contour.graces.lower_bound(near.startSeconds),
                       contour.graces.upper_bound(near.endSeconds),
                       [](const auto& entry) { return !entry.second.isVisible; });
}

/// A grace that is looked for in one place needs less evidence than one that could be anywhere. One that is
/// seen needs none: it goes only if steps and vibrato explain the turn better, and hardly ever for another
/// grace.
double priceOf(const Contour& contour, const GraceTerm& grace)
{
    if (grace.isVisible)
        return std::abs(grace.peakCents.value) > leastPeakCents && hasRival(contour, grace) ? -graceCost : 0;
    return isSecondFuri(contour, grace) ? graceCost / 2 : graceCost;
}

bool tryAdding(Contour& contour, const Candidate& candidate)
{
    const auto entry = contour.graces.emplace(candidate.seconds, termFor(candidate, contour.sung));
    GraceTerm& grace = entry->second;
    LocalFit fit(contour, trialSpanAt(candidate.seconds));
    switchOff(grace);
    const double wantedCost = fit.cost() - graceCost;
    grace = termFor(candidate, contour.sung);
    if (fit.refine(wantedCost) < wantedCost && isCredible(contour, grace))
        return true;
    fit.revert();
    contour.graces.erase(entry);
    return false;
}

bool hasTimeIn(const std::set<double>& times, TimeSpan span)
{
    return times.lower_bound(span.startSeconds) != times.lower_bound(span.endSeconds);
}

void addGraces(Contour& contour, Progress& progress)
{
    constexpr int mostPasses = 16;
    constexpr double sameTrialSeconds = 0.02;
    std::set<double> refused;
    for (int pass = 0; pass < mostPasses; ++pass) {
        std::set<double> added;
        for (const Candidate& candidate : candidatesIn(contour)) {
            progress.advance(0);
            const TimeSpan near = trialSpanAt(candidate.seconds);
            // Near a new grace the residual has changed, so that is left for the next pass.
            if (hasTimeIn(added, near) ||
                hasTimeIn(refused, TimeSpan{candidate.seconds, candidate.seconds}.widened(sameTrialSeconds)))
                continue;
            if (tryAdding(contour, candidate)) {
                added.insert(candidate.seconds);
                refused.erase(refused.lower_bound(near.startSeconds), refused.lower_bound(near.endSeconds));
            } else {
                refused.insert(candidate.seconds);
            }
        }
        if (added.empty())
            return;
    }
}

/// Tries the step from this onset and at its usual speed, without the strays, and keeps that if it is better
/// by their prices. `newcomer` is a grace that is tried with it, and may be null.
bool retryStep(Contour& contour, NoteTerm& note, double onsetSeconds, const std::vector<GraceEntry>& strays,
               GraceTerm* newcomer)
{
    LocalFit fit(contour, trialSpanAt(newcomer != nullptr ? newcomer->peakSeconds.value : onsetSeconds));
    const GraceTerm guess = newcomer != nullptr ? *newcomer : GraceTerm{};
    if (newcomer != nullptr)
        switchOff(*newcomer);
    double wantedCost = fit.cost();
    if (newcomer != nullptr)
        *newcomer = guess;
    for (const GraceEntry& stray : strays) {
        wantedCost += priceOf(contour, stray->second);
        switchOff(stray->second);
    }
    note.onsetSeconds.value = onsetSeconds;
    for (Unknown* unknown : {&note.step.logWidth, &note.step.logDecay})
        unknown->value = unknown->mean;
    const double cost = fit.refine(wantedCost);
    const bool isBetter = newcomer != nullptr ? cost + priceOf(contour, *newcomer) < wantedCost &&
                                                    isCredible(contour, *newcomer)
                                              : cost < wantedCost;
    if (!isBetter)
        fit.revert();
    for (const GraceEntry& stray : strays) {
        stray->second.isActive = true;
        if (isBetter)
            contour.graces.erase(stray);
    }
    return isBetter;
}

/// A quick step hides its second FURI from the residual, and stray graces may patch up what is left. So the
/// step is tried afresh, from this onset and at its usual speed, with that FURI in the place of the graces
/// around it.
void trySecondFuri(Contour& contour, int index, double onsetSeconds)
{
    constexpr double peakAfterSeconds = 0.105;
    constexpr double usualCents = 140;
    NoteTerm& note = contour.notes[index];
    const double seconds = onsetSeconds + peakAfterSeconds;
    if (note.onsetSeconds.spread == 0 || !contour.sung.span().contains(seconds + contour.sung.stepSeconds))
        return;
    std::vector<GraceEntry> strays;

    bool isSeen = false;
    const double stepCents = note.cents.value - contour.notes[index - 1].cents.value;
    for (auto entry = contour.graces.lower_bound(seconds - 0.25);
         entry != contour.graces.end() && entry->first < seconds + 0.22; ++entry) {
        if (entry->second.isLocked())
            return;
        if (entry->second.isVisible) {
            isSeen |= entry->second.peakCents.value * stepCents > 0 &&
                      std::abs(entry->first - seconds) < closestPeaksSeconds;
            continue;
        }
        // A grace that stands out by itself is no patch.
        if (std::abs(entry->second.peakCents.value) < 2 * usualCents || isSecondFuri(contour, entry->second))
            strays.push_back(entry);
    }
    if (isSeen) {
        retryStep(contour, note, onsetSeconds, strays, nullptr);
        return;
    }
    const Candidate candidate{seconds, std::copysign(usualCents, stepCents), 0.06};
    const GraceEntry added = contour.graces.emplace(seconds, termFor(candidate, contour.sung));
    if (!retryStep(contour, note, onsetSeconds, strays, &added->second))
        contour.graces.erase(added);
}

void dropNeedlessGraces(Contour& contour, Progress& progress)
{
    std::vector<GraceEntry> entries;
    for (auto entry = contour.graces.begin(); entry != contour.graces.end(); ++entry) {
        if (!entry->second.isLocked())
            entries.push_back(entry);
    }
    std::ranges::sort(entries, {}, [](const auto& entry) { return std::abs(entry->second.peakCents.value); });
    for (const auto& entry : entries) {
        progress.advance(0);
        GraceTerm& grace = entry->second;
        LocalFit fit(contour, trialSpanAt(entry->first));
        const double wantedCost =
            grace.isVisible || isCredible(contour, grace) ? fit.cost() + priceOf(contour, grace) : HUGE_VAL;
        switchOff(grace);
        if (fit.refine(wantedCost) < wantedCost) {
            contour.graces.erase(entry);
        } else {
            fit.revert();
            grace.isActive = true;
        }
    }
}

} // namespace

void addVisibleTurns(Contour& contour, std::span<const VisibleTurn> turns)
{
    constexpr double freedomSeconds = 0.012;
    constexpr double seenSpreadCents = 80; // about a vibrato's depth

    for (const VisibleTurn& turn : turns) {
        const NoteTerm& note = contour.notes[contour.notesHeardIn({turn.seconds, turn.seconds}).end - 1];
        const int frame = std::min(contour.sung.frameFrom(turn.seconds), contour.sung.count() - 1);
        const bool isNote = turn.isWrittenAs(note.anchor, note.cents.value);
        const bool isLocked = std::any_of(contour.graces.lower_bound(turn.seconds - closestPeaksSeconds),
                                          contour.graces.upper_bound(turn.seconds + closestPeaksSeconds),
                                          [](const auto& entry) { return entry.second.isLocked(); });
        if (isNote || isLocked || contour.sung.weights[frame] == 0)
            continue;
        const double cents = turn.ownCents();
        GraceTerm grace =
            termFor({turn.seconds, cents, graceWidthsSeconds.clamp(turn.widthSeconds)}, contour.sung);
        grace.peakSeconds.limits = {turn.seconds - freedomSeconds, turn.seconds + freedomSeconds};

        // Where the terms around it could share a turn in many ways, the height that is seen decides. A small
        // turn on a long slide is not to stand for the slide.
        const double mostCents = std::min(3 * std::abs(cents), mostPeakCents);
        grace.peakCents = {cents, seenSpreadCents,
                           cents > 0 ? Limits{leastPeakCents, mostCents}
                                     : Limits{-mostCents, -leastPeakCents}};
        grace.isVisible = true;
        contour.graces.emplace(turn.seconds, grace);
    }
}

void refineContour(Contour& contour, Progress& progress)
{
    constexpr double hopSeconds = 0.5;
    const TimeSpan all = contour.sung.span();
    for (int hop = 0; hop * hopSeconds < all.lengthSeconds(); ++hop) {
        progress.advance(0);
        const double seconds = all.startSeconds + hop * hopSeconds;
        LocalFit(contour, {seconds - hopSeconds / 2, seconds + 3 * hopSeconds / 2}).refine();
    }
}

void searchGraces(Contour& contour, Progress& progress)
{
    addGraces(contour, progress);
    for (int index = 1; index < std::ssize(contour.notes); ++index) {
        // Before its graces were found, a small step may have been drawn to the ringing of one.
        constexpr double otherOnsetSeconds = 0.07;
        const Unknown& onset = contour.notes[index].onsetSeconds;
        for (const double shiftSeconds :
             {0.0, otherOnsetSeconds, 2 * otherOnsetSeconds, -otherOnsetSeconds}) {
            if (onset.limits.holds(onset.value + shiftSeconds))
                trySecondFuri(contour, index, onset.value + shiftSeconds);
        }
    }

    refineContour(contour, progress);
    dropNeedlessGraces(contour, progress);
}

} // namespace fushi
