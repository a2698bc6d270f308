#include "core/studies/nagauta/fit/phrase_fit.h"

#include "core/signal/rounding.h"
#include "core/signal/statistics.h"
#include "core/studies/nagauta/fit/first_guess.h"
#include "core/studies/nagauta/fit/grace_search.h"
#include "core/studies/nagauta/fit/vibrato_prior.h"
#include "core/studies/nagauta/maths/transitions.h"

namespace fushi {
namespace {

StepShape shapeOf(const RingingUnknowns& unknowns)
{
    const SecondOrder system = unknowns.ringing().system();
    return {limits::zeta.clamp(rounded(system.zeta, 3)),
            limits::omegaPerMs.clamp(rounded(system.omegaPerMs, 5))};
}

/// The median over the sung frames in the range; 0 if there are none.
template <typename ValueAt>
double sungMedian(const SungFrames& sung, FrameRange range, ValueAt&& valueAt)
{
    std::vector<double> values;
    for (int frame = range.first; frame < range.end; ++frame) {
        if (sung.weights[frame] > 0)
            values.push_back(valueAt(frame));
    }
    return values.empty() ? 0 : median(std::move(values));
}

/// A steady voice shows slighter graces than a rough one.
void measureNoise(Contour& contour)
{
    constexpr double deviationPerMedian = 1.48;
    constexpr double correlationSeconds = 0.1; // long, as the terms have taken up the slow part of the noise
    constexpr Limits densities{1.5, 8};
    const std::vector<float> residual = residualOf(contour, Terms::All);
    const double medianCents = sungMedian(contour.sung, {0, contour.sung.count()},
                                          [&](int frame) { return std::abs(residual[frame]); });
    contour.noiseDensity =
        densities.clamp(correlationSeconds * std::pow(deviationPerMedian * medianCents, 2));
}

double usualDriftCents(const Contour& contour, TimeSpan span)
{
    return sungMedian(contour.sung, contour.sung.within(span),
                      [&](int frame) { return contour.driftAt(contour.sung.timeOf(frame)); });
}

Score notesOf(const Contour& contour, const Score& phrase)
{
    std::vector<Note> notes = phrase.toVector();
    for (int index = 1; index < phrase.size(); ++index) {
        const Unknown& onset = contour.notes[index].onsetSeconds;
        if (onset.spread > 0)
            notes[index].onsetSeconds = rounded(onset.value, 4);
        double& endSeconds = notes[index - 1].offsetSeconds;
        endSeconds = phrase.abutsPrevious(index) ? notes[index].onsetSeconds
                                                 : std::min(endSeconds, notes[index].onsetSeconds);
    }
    for (int index = 0; index < phrase.size(); ++index) {
        const NoteTerm& term = contour.notes[index];
        Note& note = notes[index];
        if (term.cents.spread > 0)
            note.pitchCents = limits::pitchCents.clamp(
                rounded(term.cents.value + usualDriftCents(contour, note.span()), 1));
        if (term.step.logWidth.spread > 0)
            note.step = shapeOf(term.step);
        constexpr double middlingRateHz = 6;
        note.vibrato = Vibrato::following([&](double seconds) { return contour.vibratoAt(seconds); },
                                          note.span(), middlingRateHz);
    }
    return Score(std::move(notes));
}

void addFoundGraces(Score& score, const Contour& contour)
{
    for (const auto& [anchor, term] : contour.graces) {
        if (term.isLocked())
            continue;
        const StepShape shape = shapeOf(term.shape);
        score.change(noteWithNearestOnset(score, term.peakSeconds.value), [&, &term = term](Note& note) {
            Grace grace = withPeak({GraceKind::Kobushi, shape.zeta, shape.omegaPerMs}, note,
                                   term.peakSeconds.value, term.peakCents.value);
            grace.positionMs = rounded(grace.positionMs, 1);
            grace.magnitudeCents = rounded(grace.magnitudeCents, 1);
            note.graces.push_back(grace);
        });
    }
}

/// Gives each of the transition's kinds to the grace of its direction that peaks nearest to where the paper
/// has it.
void nameGraces(Note& note, Transition transition)
{
    const auto peakMsOf = [](const Grace& grace) { return grace.positionMs + graceWidthMs(grace); };
    std::ranges::sort(note.graces, {}, peakMsOf);
    for (const GraceKind kind : kindsFor(transition)) {
        const Grace usual = defaultGrace(kind);
        const Limits peaksMs = kind == GraceKind::Atari ? Limits{-250, 250}
                               : usual.positionMs < 0   ? Limits{-550, 30}
                                                        : Limits{30, 300};
        Grace* nearest = nullptr;
        for (Grace& grace : note.graces) {
            const auto distanceOf = [&](const Grace& one) {
                return std::abs(peakMsOf(one) - peakMsOf(usual));
            };
            const bool suits = grace.kind == GraceKind::Kobushi && !grace.isLocked &&
                               peaksMs.holds(peakMsOf(grace)) &&
                               grace.magnitudeCents * usual.magnitudeCents > 0;
            if (suits && (nearest == nullptr || distanceOf(grace) < distanceOf(*nearest)))
                nearest = &grace;
        }
        if (nearest != nullptr && std::ranges::count(note.graces, kind, &Grace::kind) == 0)
            nearest->kind = kind;
    }
}

} // namespace

Score fitPhrase(const Score& phrase, SungFrames sung, const NagautaSettings& settings, GraceSearch search,
                Progress& progress)
{
    if (sung.count() < 2)
        return phrase;
    Contour contour = firstGuess(phrase, std::move(sung), settings);
    // The vibrato is seen better once the graces are out of the way, and they better once it is.
    constexpr int rounds = 3;
    for (int round = 0; round < rounds; ++round) {
        expectVibrato(contour);
        refineContour(contour, progress);
        if (search == GraceSearch::On)
            searchGraces(contour, progress);
        measureNoise(contour);
    }
    Score score = notesOf(contour, phrase);
    addFoundGraces(score, contour);
    for (int index = 0; index < score.size(); ++index)
        score.change(index, [&](Note& note) { nameGraces(note, transitionInto(score, index)); });
    return score;
}

} // namespace fushi
