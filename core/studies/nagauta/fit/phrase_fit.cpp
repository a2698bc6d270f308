#include "core/studies/nagauta/fit/phrase_fit.h"

#include "core/signal/rounding.h"
#include "core/signal/statistics.h"
#include "core/studies/nagauta/fit/first_guess.h"
#include "core/studies/nagauta/fit/grace_naming.h"
#include "core/studies/nagauta/fit/grace_search.h"
#include "core/studies/nagauta/fit/local_fit.h"
#include "core/studies/nagauta/fit/vibrato_prior.h"
#include "core/studies/nagauta/maths/transitions.h"

#include <numeric>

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

/// The covariance of the fit's own unknowns, carried over to the values that users see by their derivatives.
std::optional<GraceErrors> errorsOf(Contour& contour, GraceTerm& term, double anchorSeconds)
{
    // A visible turn's command is held near the peak that is seen. Where it pulls away, the two measures of
    // its time differ by more than their noise, and the error counts that.
    const bool pullsAway = term.isVisible && term.peakSeconds.isAtLimit();
    const double apartMs = pullsAway ? 1000 * (term.peakSeconds.value - anchorSeconds) : 0;
    if (pullsAway)
        term.peakSeconds.limits = Unknown().limits;
    constexpr double reachSeconds = 0.4;
    const auto covariance =
        LocalFit(contour, TimeSpan{anchorSeconds, anchorSeconds}.widened(reachSeconds)).covarianceOf(term);
    if (!covariance)
        return std::nullopt;
    using Point = std::array<double, 4>;
    const Point at{term.peakSeconds.value, term.peakCents.value, term.shape.logWidth.value,
                   term.shape.logDecay.value};
    const auto errorOf = [&](const auto& valueAt, int decimals) {
        constexpr double step = 1e-5;
        Point slopes{};
        for (std::size_t index = 0; index < at.size(); ++index) {
            Point moved = at;
            moved[index] += step;
            slopes[index] = (valueAt(moved) - valueAt(at)) / step;
        }
        double variance = 0;
        for (std::size_t row = 0; row < at.size(); ++row)
            variance += slopes[row] *
                        std::inner_product(slopes.begin(), slopes.end(), (*covariance)[row].begin(), 0.0);
        return rounded(std::sqrt(std::fmax(variance, 0)), decimals);
    };
    const auto systemAt = [](const Point& point) {
        return Ringing{std::exp(point[2]), std::exp(point[3])}.system();
    };
    return GraceErrors{
        rounded(std::hypot(errorOf([](const Point& point) { return 1000 * point[0]; }, 3), apartMs), 1),
        errorOf([](const Point& point) { return point[1]; }, 1),
        errorOf([&](const Point& point) { return systemAt(point).firstPeakMs(); }, 1),
        errorOf([&](const Point& point) { return systemAt(point).zeta; }, 3),
        errorOf([&](const Point& point) { return systemAt(point).omegaPerMs; }, 5),
        errorOf([&](const Point& point) { return point[1] / systemAt(point).firstPeakHeight(); }, 1)};
}

void addFoundGraces(Score& score, Contour& contour)
{
    for (auto& [anchor, term] : contour.graces) {
        if (term.isLocked())
            continue;
        const StepShape shape = shapeOf(term.shape);
        const int index = noteWithNearestOnset(score, term.peakSeconds.value);
        Grace grace = withPeak({GraceKind::Kobushi, shape.zeta, shape.omegaPerMs}, score[index],
                               term.peakSeconds.value, term.peakCents.value);
        grace.positionMs = rounded(grace.positionMs, 1);
        grace.magnitudeCents = rounded(grace.magnitudeCents, 1);
        grace.fitMark =
            term.isVisible && !term.peakCents.isAtLimit() ? CommandMark::None : CommandMark::Unsure;
        grace.errors = errorsOf(contour, term, anchor);
        score.change(index, [&](Note& note) { note.graces.push_back(grace); });
    }
}

} // namespace

Score fitPhrase(const Score& phrase, const PitchTrack& track, const NagautaSettings& settings,
                GraceSearch search, Progress& progress)
{
    SungFrames sung = SungFrames::of(track, {phrase[0].onsetSeconds, phrase.endSeconds()});
    if (sung.count() < 2)
        return phrase;
    Contour contour = firstGuess(phrase, std::move(sung), settings);
    if (search == GraceSearch::On)
        addVisibleTurns(contour, findVisibleTurns(track, contour.sung.span()));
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
    nameGraces(score, phrase, track);
    return score;
}

} // namespace fushi
