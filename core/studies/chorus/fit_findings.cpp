#include "core/studies/chorus/fit_findings.h"

#include "core/files/sentences.h"
#include "core/studies/chorus/chorus_names.h"
#include "core/studies/chorus/maths/chorus_frames.h"

#include <QCoreApplication>

#include <cmath>

namespace fushi {
namespace {

struct FitFindings {
    Q_DECLARE_TR_FUNCTIONS(FitFindings)
};

/// A shifted guide lacks the habits that go with the words. Nine in ten of the real pairs of
/// docs/accuracy.md, which were sung apart, have a coupling below this.
constexpr double usualLikeness = 0.4;

QString shareText(const QString& pattern, std::initializer_list<double> shares)
{
    QString text = pattern;
    for (const double share : shares)
        text = text.arg(share, 0, 'f', 2);
    return text;
}

QString couplingSentence(const SpringFit& fit)
{
    const auto [least, most] = fit.couplingInterval;
    if (fit.isGuideOnScore)
        return FitFindings::tr("The coupling cannot be known: the guide differs too little from the score.");
    if (fit.springs.areDynamicsAtBound())
        return FitFindings::tr("The coupling cannot be known from this fit.");
    if (!fit.knowsCoupling)
        return FitFindings::tr(
            "The coupling cannot be known: this singing fits almost any value from 0 to 1. "
            "Fit a longer passage, or several takes.");
    if (fit.springs.betaGuide <= 0)
        return shareText(FitFindings::tr("The coupling ran to its bound of 0. It is at most %L1 (95 %)."),
                         {most});
    if (fit.springs.betaScore <= 0)
        return shareText(
            FitFindings::tr("The coupling ran to its bound of 1. It is at least %L1 (95 %). Check "
                            "that the guide cannot be heard in this recording."),
            {least});
    return shareText(FitFindings::tr("The coupling is %L1 (95 % interval: %L2 to %L3)."),
                     {fit.springs.coupling(), least, most});
}

QStringList likenessSentences(const SpringFit& fit, ChorusRole role)
{
    if (!fit.knowsCoupling)
        return {};
    if (role == ChorusRole::Solo)
        return {FitFindings::tr("She did not hear the guide, so that is likeness and not pull.")};
    QStringList sentences;
    if (fit.shifted)
        sentences << shareText(FitFindings::tr("A shifted guide gives up to %L1."),
                               {fit.shifted->range.most});
    if (fit.solo)
        sentences << shareText(fit.isSoloHerOwn
                                   ? FitFindings::tr("Her Solo takes give %L1 to %L2.")
                                   : FitFindings::tr("Other singers’ Solo takes give %L1 to %L2."),
                               {fit.solo->range.least, fit.solo->range.most});
    switch (findingOf(fit)) {
    case PullFinding::Unknown:
        return {
            FitFindings::tr("Nothing here tells pull from likeness. Fit more notes, or add a Solo take.")};
    case PullFinding::Likeness:
        return sentences << FitFindings::tr(
                   "So no pull is shown: a singer who never heard the guide could give this coupling too.");
    case PullFinding::Undecided:
        return sentences << shareText(
                   FitFindings::tr("But real takes sung apart often reach %L1, so it may be "
                                   "likeness. No Solo take of hers gives a coupling that would decide."),
                   {usualLikeness});
    case PullFinding::Pull: break;
    }
    return sentences
           << (fit.isSoloHerOwn
                   ? FitFindings::tr("So the guide pulls her.")
                   : FitFindings::tr(
                         "That suggests a pull. No Solo take of hers gives a coupling to test it against."));
}

} // namespace

PullFinding findingOf(const SpringFit& fit)
{
    if (!fit.knowsCoupling || (!fit.shifted && !fit.solo))
        return PullFinding::Unknown;
    const double coupling = fit.springs.coupling();
    const bool isAboveShifted = !fit.shifted || fit.couplingInterval.least > fit.shifted->range.most;
    const bool isAboveSolo =
        !fit.solo || coupling - fit.solo->coupling > std::hypot(coupling - fit.couplingInterval.least,
                                                                fit.solo->range.most - fit.solo->coupling);
    if (!isAboveShifted || !isAboveSolo)
        return PullFinding::Likeness;
    return fit.isSoloHerOwn || coupling > usualLikeness ? PullFinding::Pull : PullFinding::Undecided;
}

QString doubtAboutDynamics(const SpringFit& fit)
{
    if (fit.dynamics == Dynamics::Known)
        return {};
    if (fit.dynamics == Dynamics::Unsure)
        return FitFindings::tr("α and β cannot be known: too few of her changes of note are sung smoothly "
                               "through.");
    return fit.springs.areDynamicsAtBound()
               ? FitFindings::tr("α and β ran to their bound, as they do when a singer changes note no later "
                                 "than the score. A fit in her own timing avoids that.")
               : FitFindings::tr("α and β cannot be known: her changes of note drove them to their bound. "
                                 "The contour uses assumed ones.");
}

QString verdictOn(const SpringFit& fit, ChorusRole role, VerdictLayout layout)
{
    constexpr double poorCents = 100;
    QStringList ofModel{doubtAboutDynamics(fit), FitFindings::tr("The RMSE is %L1 cents, over %L2 s.")
                                                     .arg(fit.rmseCents, 0, 'f', 1)
                                                     .arg(fit.sungSeconds, 0, 'f', 1)};
    if (fit.rmseCents > poorCents)
        ofModel << FitFindings::tr("That is poor. Check the offset, and the score’s key and times.");
    const QStringList parts{
        joinedSentences(QStringList{couplingSentence(fit)} + likenessSentences(fit, role)),
        joinedSentences(ofModel)};
    return layout == VerdictLayout::Line ? joinedSentences(parts) : parts.join("\n\n");
}

std::vector<ResultColumn> perFrameColumns()
{
    const QString explanation = FitFindings::tr(
        "With the 10 ms frame as the unit of time. The paper names no unit; this is our reading of it.");
    return {{"alpha_per_frame", FitFindings::tr("α per frame (our reading)"), 4, {}, explanation},
            {"beta_score_per_frame", FitFindings::tr("β score per frame²"), 4, {}, explanation},
            {"beta_guide_per_frame", FitFindings::tr("β guide per frame²"), 4, {}, explanation}};
}

Springs perFrame(const Springs& springs)
{
    constexpr double step = ChorusFrames::stepSeconds;
    return {springs.alpha * step, springs.betaScore * step * step, springs.betaGuide * step * step};
}

ResultTable springFitTable()
{
    const QString low = FitFindings::tr("95 % from");
    const QString high = FitFindings::tr("95 % to");
    const QString unknown = FitFindings::tr("cannot be known");
    const QString atBound = FitFindings::tr("at its bound");
    const QString shifted = FitFindings::tr("The coupling with a guide whose departures from the score were "
                                            "moved to other notes, so that she cannot have heard them.");
    const QString solo =
        FitFindings::tr("The coupling of her Solo takes or, if she has none, of the other singers’.");
    ResultTable table{{{"coupling", FitFindings::tr("Coupling"), 3},
                       {"coupling_low", low, 3},
                       {"coupling_high", high, 3},
                       {"rmse_cents", FitFindings::tr("RMSE (cents)"), 2},
                       {"alpha", FitFindings::tr("α (1/s)"), 2},
                       {"alpha_low", low, 2},
                       {"alpha_high", high, 2},
                       {"beta_score", FitFindings::tr("β score (1/s²)"), 2},
                       {"beta_score_low", low, 2},
                       {"beta_score_high", high, 2},
                       {"beta_guide", FitFindings::tr("β guide (1/s²)"), 2},
                       {"beta_guide_low", low, 2},
                       {"beta_guide_high", high, 2},
                       {"stiffness", FitFindings::tr("Both β (1/s²)"), 2},
                       {"sung_s", FitFindings::tr("Sung (s)"), 2},
                       {"finding",
                        FitFindings::tr("Finding"),
                        0,
                        {{"pull", FitFindings::tr("pull")},
                         {"undecided", FitFindings::tr("undecided")},
                         {"likeness", FitFindings::tr("no more than likeness")}}},
                       {"shifted_coupling", FitFindings::tr("Shifted guide"), 3, {}, shifted},
                       {"shifted_coupling_high", FitFindings::tr("Highest shifted"), 3, {}, shifted},
                       {"solo_coupling_low", FitFindings::tr("Solo, from"), 3, {}, solo},
                       {"solo_coupling_high", FitFindings::tr("Solo, to"), 3, {}, solo},
                       {"coupling_mark",
                        FitFindings::tr("Doubt: coupling"),
                        0,
                        {{"unsure", unknown}, {"at_bound", atBound}}},
                       {"dynamics_mark",
                        FitFindings::tr("Doubt: α and β"),
                        0,
                        {{"unsure", unknown}, {"at_bound", atBound}}}}};
    std::ranges::copy(perFrameColumns(), std::back_inserter(table.columns));
    return table;
}

QVariantList rowOf(const SpringFit& fit, ChorusRole role)
{
    const auto cell = [](double value, bool isKnown) { return isKnown ? QVariant(value) : QVariant(); };
    const auto cells = [&](double value, Limits interval, bool hasValue, bool hasInterval) {
        return QVariantList{cell(value, hasValue), cell(interval.least, hasInterval),
                            cell(interval.most, hasInterval)};
    };
    const Springs& springs = fit.springs;
    const bool hasAlpha = fit.dynamics == Dynamics::Known;
    const bool hasBetaIntervals = hasAlpha && fit.knowsCoupling;
    const bool hasBetaScore = hasBetaIntervals && springs.betaScore > 0;
    const bool hasBetaGuide = hasBetaIntervals && springs.betaGuide > 0;
    constexpr std::array findings{"", "likeness", "undecided", "pull"};
    const PullFinding finding =
        role == ChorusRole::Solo && fit.knowsCoupling ? PullFinding::Likeness : findingOf(fit);
    const Likeness shifted = fit.shifted.value_or(Likeness{NAN, {NAN, NAN}});
    const Limits solo = fit.solo ? fit.solo->range : Limits{NAN, NAN};
    const char* couplingMark = fit.knowsCoupling ? "at_bound" : "unsure";
    return cells(springs.coupling(), fit.couplingInterval, fit.hasCoupling(), fit.knowsCoupling) +
           QVariantList{fit.rmseCents} + cells(springs.alpha, fit.alphaInterval, hasAlpha, hasAlpha) +
           cells(springs.betaScore, fit.betaScoreInterval, hasBetaScore, hasBetaIntervals) +
           cells(springs.betaGuide, fit.betaGuideInterval, hasBetaGuide, hasBetaIntervals) +
           QVariantList{cell(springs.stiffness(), hasAlpha),
                        fit.sungSeconds,
                        nameAmong(findings, finding),
                        shifted.coupling,
                        shifted.range.most,
                        solo.least,
                        solo.most,
                        fit.hasCoupling() ? "" : couplingMark,
                        hasAlpha ? "" : nameAmong(dynamicsNames, fit.dynamics),
                        cell(perFrame(springs).alpha, hasAlpha),
                        cell(perFrame(springs).betaScore, hasBetaScore),
                        cell(perFrame(springs).betaGuide, hasBetaGuide)};
}

} // namespace fushi
