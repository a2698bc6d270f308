#include "core/studies/nagauta/nagauta_corpus.h"

#include "core/music/score_edits.h"
#include "core/project/out_of_date.h"
#include "core/separation/separation.h"
#include "core/studies/nagauta/nagauta_names.h"
#include "core/studies/nagauta/reported_take.h"
#include "core/studies/nagauta/style_labels.h"
#include "core/studies/nagauta/take_fitting.h"
#include "core/transcription/vowel_cues.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct NagautaCorpus {
    Q_DECLARE_TR_FUNCTIONS(NagautaCorpus)
};

void fitWholeTake(Take& take, const Project& project, const AudioPointer& recording, Progress& progress)
{
    // Where every note has a fit that still holds, singing without notes is no reason to undo her work.
    const int spareCount = take.study<Nagauta>().fittedScore().size() - take.score.size();
    if (take.study<Nagauta>().fitted && !take.score.isEmpty() &&
        (spareCount > 0 || (spareCount == 0 && hasExperimentsIn(take, wholeTake))) &&
        outOfDateIn(project, take).empty())
        throw std::runtime_error(
            NagautaCorpus::tr("Some of its singing has no notes, but a new fit would undo your edits. Select "
                              "that singing in the main window, and fit it there.")
                .toStdString());
    std::optional<VowelCues> vowels;
    if (recording)
        vowels.emplace(voiceIn(recording, take.correctedPitch()));
    const Shared<Take> plain = project.find(take.study<Nagauta>().plainTake);
    if (plain && !plain->pitch)
        throw std::runtime_error(NagautaCorpus::tr("The plain take has no pitch track yet.").toStdString());
    const std::variant<FittedTake, FitRefusal> result =
        fitTake(take, {0, take.durationSeconds()}, plain.get(), progress, {vowels ? &*vowels : nullptr});
    if (const FitRefusal* refusal = std::get_if<FitRefusal>(&result))
        throw std::runtime_error(
            (*refusal == FitRefusal::NoSinging
                 ? NagautaCorpus::tr("There is no singing here to fit.")
                 : NagautaCorpus::tr("The plain take does not sing these notes, so nothing was fitted."))
                .toStdString());
    adoptFit(take, std::get<FittedTake>(result).take);
}

/// Three plots are as many as a page holds. What can be seen in the contour comes first.
int pageOfMeasure(StyleKey key)
{
    if (key.first >= StylePart::Run)
        return 0;
    switch (key.second) {
    case Measure::Zeta:
    case Measure::Omega:
    case Measure::Magnitude: return 1;
    case Measure::Position:
    case Measure::Valley:
    case Measure::ValleyLag: return 2;
    default: return 0;
    }
}

QString headingOnOneLine(Measure measure)
{
    const QStringList lines = labelOf(measure).heading.split(u'\n');
    return lines.size() == 2 && measure != Measure::PerTransition ? lines[0] + " (" + lines[1] + u')'
                                                                  : lines.join(u' ');
}

} // namespace

const BatchWork nagautaFitting{
    "fit",
    [] { return NagautaCorpus::tr("Fit"); },
    [] { return NagautaCorpus::tr("fitted"); },
    [](const Take& take) { return !take.score.isEmpty() && take.study<Nagauta>().fitted; },
    fitWholeTake,
    [](const Take& take) {
        return take.study<Nagauta>().fittedScore().size() < take.score.size() ||
               leavesSingingOut(take.score, *take.correctedPitchOrNone());
    }};

std::vector<StyleValue> styleValuesOf(const Shared<Take>& take)
{
    std::vector<StyleValue> values;
    if (!take->study<Nagauta>().fitted && !take->score.hasGraces())
        return values;
    constexpr std::array pageEndings{"", "-model", "-timing"};
    for (const auto& [key, spread] : ReportedTake(take, ReportedValues::AsSung).style()) {
        const QString kind = nameAmong(stylePartNames, key.first);
        const QString title = titleOf(key.first);
        const std::array titles{title, NagautaCorpus::tr("%1: the model’s values").arg(title),
                                NagautaCorpus::tr("%1: timing and power").arg(title)};
        const int page = pageOfMeasure(key);
        if (spread.count > 0)
            values.push_back({kind, nameAmong(measureNames, key.second), kind + pageEndings[page],
                              titles[page], headingOnOneLine(key.second), spread.mean, spread.count,
                              (page * stylePartCount + static_cast<int>(key.first)) * measureCount +
                                  static_cast<int>(key.second),
                              leastOf(key.second), title});
    }
    return values;
}

} // namespace fushi
