#include "core/studies/nagauta/maths/singer_style.h"

#include "core/music/sung_notes.h"
#include "core/signal/distributions.h"
#include "core/studies/nagauta/maths/nagauta_model.h"
#include "core/studies/nagauta/maths/turn_runs.h"

#include <numeric>

namespace fushi {
namespace {

using Samples = std::map<StyleKey, std::vector<double>>;

StylePart partOf(GraceKind kind)
{
    return static_cast<StylePart>(kind);
}

std::optional<StylePart> stepPartOf(Transition transition)
{
    if (transition == Transition::Rise || transition == Transition::Fall)
        return transition == Transition::Rise ? StylePart::Rise : StylePart::Fall;
    return std::nullopt;
}

Spread spreadOf(const std::vector<double>& values)
{
    const auto count = static_cast<double>(values.size());
    Spread spread{static_cast<int>(values.size()),
                  std::accumulate(values.begin(), values.end(), 0.0) / count};
    double squareSum = 0;
    for (const double value : values)
        squareSum += std::pow(value - spread.mean, 2);
    if (count > 1)
        spread.deviation = std::sqrt(squareSum / (count - 1));
    return spread;
}

StylePart partOf(const Grace& grace)
{
    return grace.kind == GraceKind::Kobushi && grace.magnitudeCents < 0 ? StylePart::KobushiDown
                                                                        : partOf(grace.kind);
}

void sampleGrace(Samples& samples, const Grace& grace, Valleys valleys = Valleys::Known)
{
    for (int measure = 0; measure < measureCount; ++measure) {
        if (const std::optional<double> value = measureOf(grace, static_cast<Measure>(measure), valleys))
            samples[{partOf(grace), static_cast<Measure>(measure)}].push_back(*value);
    }
}

void sampleNote(Samples& samples, const Note& note, Transition transition, bool hasRoom, Valleys valleys)
{
    std::vector possible{StylePart::Kobushi, StylePart::KobushiDown};
    for (const GraceKind kind : kindsFor(transition)) {
        if (hasRoom || std::ranges::count(note.graces, kind, &Grace::kind) > 0)
            possible.push_back(partOf(kind));
    }
    for (const StylePart part : possible)
        samples[{part, Measure::PerTransition}].push_back(static_cast<double>(
            std::ranges::count(note.graces, part, [](const Grace& grace) { return partOf(grace); })));
    for (const Grace& grace : note.graces)
        sampleGrace(samples, grace, valleys);

    if (const std::optional<StylePart> part = stepPartOf(transition); part && note.step) {
        samples[{*part, Measure::Zeta}].push_back(note.step->zeta);
        samples[{*part, Measure::Omega}].push_back(note.step->omegaPerMs);
    }
    constexpr double threeCyclesSeconds = 0.5;
    constexpr double clearExtentCents = 20; // a slighter vibrato has no rate to speak of
    if (note.vibrato && note.fitMark != FitMark::Unsung &&
        note.span().lengthSeconds() >= threeCyclesSeconds) {
        samples[{StylePart::Vibrato, Measure::Extent}].push_back(note.vibrato->extentCents);
        if (note.vibrato->extentCents >= clearExtentCents)
            samples[{StylePart::Vibrato, Measure::Rate}].push_back(note.vibrato->rateHz);
    }
}

/// Sets the value if the style has it.
void adoptMean(double& value, const SingerStyle& style, StyleKey key, Limits limits)
{
    if (style.contains(key))
        value = limits.clamp(style.at(key).mean);
}

Grace meanGrace(const SingerStyle& style, GraceKind kind)
{
    Grace grace = defaultGrace(kind);
    adoptMean(grace.zeta, style, {partOf(kind), Measure::Zeta}, limits::zeta);
    adoptMean(grace.omegaPerMs, style, {partOf(kind), Measure::Omega}, limits::omegaPerMs);
    adoptMean(grace.positionMs, style, {partOf(kind), Measure::Position}, limits::positionMs);
    adoptMean(grace.magnitudeCents, style, {partOf(kind), Measure::Magnitude}, limits::magnitudeCents);
    adoptMean(grace.valleyDb, style, {partOf(kind), Measure::Valley}, limits::valleyDb);
    adoptMean(grace.valleyLagMs, style, {partOf(kind), Measure::ValleyLag}, limits::valleyLagMs);
    return grace;
}

double shareOf(const SingerStyle& style, GraceKind kind)
{
    double share = style.contains({partOf(kind), Measure::Magnitude}) ? 1 : 0;
    adoptMean(share, style, {partOf(kind), Measure::PerTransition}, {0, 1});
    return share;
}

void adoptStepAndVibrato(Note& note, const SingerStyle& style, Transition transition, StepShape step)
{
    if (const std::optional<StylePart> part = stepPartOf(transition);
        part && style.contains({*part, Measure::Omega})) {
        adoptMean(step.zeta, style, {*part, Measure::Zeta}, limits::zeta);
        adoptMean(step.omegaPerMs, style, {*part, Measure::Omega}, limits::omegaPerMs);
        note.step = step;
    }
    if (style.contains({StylePart::Vibrato, Measure::Extent})) {
        note.vibrato = vibratoOf(note, {});
        adoptMean(note.vibrato->rateHz, style, {StylePart::Vibrato, Measure::Rate}, limits::vibratoRateHz);
        adoptMean(note.vibrato->extentCents, style, {StylePart::Vibrato, Measure::Extent},
                  limits::vibratoExtentCents);
    }
}

int applyStyleAsSung(Score& score, TimeSpan span, const SingerStyle& style)
{
    int added = 0;
    std::map<GraceKind, double> owed;
    for (int index = 0; index < score.size(); ++index) {
        if (!span.contains(score[index].onsetSeconds))
            continue;
        const Transition transition = transitionInto(score, index);
        const TimeSpan bothNotes{score[std::max(index - 1, 0)].onsetSeconds, score[index].offsetSeconds};
        Note note = score[index];
        std::erase_if(note.graces,
                      [](const Grace& grace) { return !grace.isLocked && isOrnament(grace.kind); });
        for (const GraceKind kind : kindsFor(transition)) {
            const Grace grace = meanGrace(style, kind);
            if (!bothNotes.contains(graceSpan(note, grace).startSeconds) ||
                std::ranges::count(note.graces, kind, &Grace::kind) > 0)
                continue;
            owed[kind] += shareOf(style, kind);
            if (owed[kind] >= 0.5) {
                owed[kind] -= 1;
                note.graces.push_back(grace);
                ++added;
            }
        }
        adoptStepAndVibrato(note, style, transition, stepShapeOf(score, index, {}));
        score.replace(index, std::move(note));
    }
    return added;
}

} // namespace

std::optional<double> measureOf(const Grace& grace, Measure measure, Valleys valleys)
{
    switch (measure) {
    case Measure::Zeta: return grace.zeta;
    case Measure::Omega: return grace.omegaPerMs;
    case Measure::Position: return grace.positionMs;
    case Measure::Magnitude: return grace.magnitudeCents;
    case Measure::Peak: return gracePeakCents(grace);
    case Measure::Width: return graceWidthMs(grace);
    case Measure::Valley: return valleys == Valleys::Known ? std::optional(grace.valleyDb) : std::nullopt;
    case Measure::ValleyLag: return grace.valleyDb > 0 ? std::optional(grace.valleyLagMs) : std::nullopt;
    default: return std::nullopt;
    }
}

double leastOf(Measure measure)
{
    constexpr std::array signedMeasures{Measure::Position, Measure::Magnitude, Measure::Peak,
                                        Measure::ValleyLag};
    return std::ranges::count(signedMeasures, measure) > 0 ? -HUGE_VAL : 0;
}

std::optional<double> Spread::margin() const
{
    return deviation ? std::optional(studentCriticalValue(count - 1) * *deviation / std::sqrt(count))
                     : std::nullopt;
}

SingerStyle styleOf(const Score& score, Valleys valleys)
{

    // In a take that is fitted in part, the notes that are not say nothing of how often she ornaments.
    Samples samples;
    bool hasFittedNotes = false;
    for (int index = 0; index < score.size(); ++index)
        hasFittedNotes = hasFittedNotes || score[index].vibrato;
    std::vector<Note> notes = score.toVector();
    std::vector<double> runCounts(notes.size());
    for (const TurnRun& run : turnRunsOf(score)) {
        ++runCounts[run.graces.front().note];
        for (const auto& [measure, value] : {std::pair<Measure, double>(Measure::Turns, run.turnCount),
                                             {Measure::Rate, run.rateHz},
                                             {Measure::Peak, std::abs(run.meanPeakCents)}})
            samples[{StylePart::Run, measure}].push_back(value);
        // A run's turns are not counted singly too.
        for (const GraceIndex index : run.graces)
            std::erase(notes[index.note].graces, score[index.note].graces[index.grace]);
    }
    for (int index = 0; index < score.size(); ++index) {
        if (hasFittedNotes && !score[index].vibrato && score[index].graces.empty())
            continue;
        std::erase_if(notes[index].graces, std::not_fn(isSureOrnament));
        sampleNote(samples, notes[index], transitionInto(score, index),
                   !hasFittedNotes || isBetweenHeldNotes(score, index), valleys);
        samples[{StylePart::Run, Measure::PerTransition}].push_back(runCounts[index]);
    }
    SingerStyle style;
    for (const auto& [key, values] : samples)
        style[key] = spreadOf(values);
    return style;
}

SingerStyle defaultStyle()
{
    const NagautaSettings paper;
    Samples samples{{{StylePart::Rise, Measure::Zeta}, {paper.riseZeta}},
                    {{StylePart::Rise, Measure::Omega}, {paper.riseOmegaPerMs}},
                    {{StylePart::Fall, Measure::Zeta}, {paper.fallZeta}},
                    {{StylePart::Fall, Measure::Omega}, {paper.fallOmegaPerMs}},
                    {{StylePart::Vibrato, Measure::Rate}, {paper.vibratoRateHz}},
                    {{StylePart::Vibrato, Measure::Extent}, {paper.vibratoExtentCents}}};
    for (const GraceKind kind :
         {GraceKind::Up1, GraceKind::Up2, GraceKind::Down1, GraceKind::Down2, GraceKind::Atari})
        sampleGrace(samples, defaultGrace(kind));
    SingerStyle style;
    for (const auto& [key, values] : samples)
        style[key].mean = values.front();
    return style;
}

SingerStyle publishedStyle()
{
    SingerStyle style = defaultStyle();
    std::erase_if(style, [](const auto& entry) {
        const auto [part, measure] = entry.first;
        return part == StylePart::Atari || measure == Measure::Valley || measure == Measure::ValleyLag;
    });
    return style;
}

int applyStyle(Score& score, TimeSpan span, const SingerStyle& style)
{
    int added = 0;
    changeAsSung(score, [&](Score& sung) { added = applyStyleAsSung(sung, span, style); });
    return added;
}

} // namespace fushi
