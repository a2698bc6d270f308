#include "core/studies/nagauta/nagauta_experiments.h"

#include "core/signal/audio_edits.h"
#include "core/studies/nagauta/nagauta.h"

#include <QCoreApplication>

#include <stdexcept>

namespace fushi {
namespace {

struct NagautaExperiments {
    Q_DECLARE_TR_FUNCTIONS(NagautaExperiments)
};

struct HeldVowelVersion {
    const char* label;
    Version version;
    PowerChoice power;
};

ExperimentPlan onHeldVowel(const QString& name, const QString& design,
                           const std::vector<HeldVowelVersion>& versions, const SoundSources& sources,
                           TimeSpan selection)
{
    ExperimentPlan plan{name, design, NagautaExperiments::tr("Which melody sounds most like nagauta?")};
    QStringList items;
    for (const Shared<Take>& each : selection.isEmpty() ? sources.project.takes : std::vector{sources.take}) {
        if (!each->pitch || !each->score.hasGraces())
            continue;
        const TimeSpan span =
            selection.isEmpty() ? TimeSpan{each->score[0].onsetSeconds, each->score.endSeconds()} : selection;
        QString item = each->name;
        while (items.contains(item.simplified()))
            item += u'′';
        items << item.simplified();
        if (const AudioPointer recording = sources.recordingOf(*each))
            plan.stimuli.push_back({{}, item, excerptOf(recording, span)});

        Take take = withNagautaAlone(*each);
        for (const HeldVowelVersion& version : versions) {
            take.hearing = {version.power,
                            each->hearing.voice == VoiceChoice::HeldSelection ? VoiceChoice::HeldSelection
                                                                              : VoiceChoice::BuiltInVowel,
                            each->hearing.heldSpan, -1200};
            take.hearing.balance = Hearing::voiceAlone;
            plan.stimuli.push_back(
                {item, version.label, heardSamples({{}, take, sources.recordings}, version.version, span)});
        }
    }
    if (plan.stimuli.empty())
        throw std::runtime_error(
            NagautaExperiments::tr(
                "This test needs a take with FURI or ATARI. First find them with Nagauta ▸ Fit (F).")
                .toStdString());
    return plan;
}

ExperimentPlan pitchExperiment(const SoundSources& sources, TimeSpan selection)
{
    ExperimentPlan plan = onHeldVowel(
        NagautaExperiments::tr("Sung against modelled pitch"), "rated-pair",
        {{"sung", Version::Resynthesis, PowerChoice::Flat}, {"model", Version::Model, PowerChoice::Flat}},
        sources, selection);
    plan.scale = {NagautaExperiments::tr("B, clearly"),
                  NagautaExperiments::tr("B, somewhat"),
                  {},
                  NagautaExperiments::tr("A, somewhat"),
                  NagautaExperiments::tr("A, clearly")};
    return plan;
}

ExperimentPlan powerExperiment(const SoundSources& sources, TimeSpan selection)
{
    return onHeldVowel(NagautaExperiments::tr("Flat, sung and modelled power"), "choice",
                       {{"flat", Version::Resynthesis, PowerChoice::Flat},
                        {"sung", Version::Resynthesis, PowerChoice::Sung},
                        {"model", Version::Resynthesis, PowerChoice::Modelled}},
                       sources, selection);
}

} // namespace

std::vector<Experiment> nagautaExperiments()
{
    return {{"pitch", NagautaExperiments::tr("Sung against Modelled Pitch"),
             NagautaExperiments::tr(
                 "The nagauta paper’s rated pairs: both contours on a held vowel, an octave lower"),
             pitchExperiment},
            {"power", NagautaExperiments::tr("Flat, Sung and Modelled Power"),
             NagautaExperiments::tr("The nagauta paper’s choice of three, on a held vowel, an octave lower"),
             powerExperiment}};
}

} // namespace fushi
