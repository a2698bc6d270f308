#include "core/studies/listening/test_templates.h"

#include "core/project/take_audio.h"
#include "core/signal/audio_edits.h"
#include "core/studies/listening/test_folder.h"
#include "core/studies/shout/shout_sound.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct TestTemplates {
    Q_DECLARE_TR_FUNCTIONS(TestTemplates)
};

struct HeldVowelVersion {
    const char* label;
    Version version;
    PowerChoice power;
};

void addOnHeldVowel(ListeningTest& test, const std::vector<HeldVowelVersion>& versions,
                    const SoundSources& sources, TimeSpan selection, Progress& progress)
{
    for (const Shared<Take>& each : selection.isEmpty() ? sources.project.takes : std::vector{sources.take}) {
        if (!each->pitch || !each->score.hasGraces())
            continue;
        const TimeSpan span =
            selection.isEmpty() ? TimeSpan{each->score[0].onsetSeconds, each->score.endSeconds()} : selection;
        const AudioPointer recording = sources.recordingOf(*each);
        QString item = each->name;
        while (test.items().contains(item.simplified()))
            item += u'′';
        if (recording)
            test.put(keepSound(test.folder, {}, item, *excerptOf(recording, span), progress));
        Take take = *each;
        take.chant = {};
        take.chorus = {};
        for (const HeldVowelVersion& version : versions) {
            take.hearing = {version.power,
                            each->hearing.voice == VoiceChoice::HeldSelection ? VoiceChoice::HeldSelection
                                                                              : VoiceChoice::BuiltInVowel,
                            each->hearing.heldSpan, -1200};
            take.hearing.balance = Hearing::voiceAlone;
            test.put(keepSound(test.folder, item, version.label,
                               *heardSamples({{}, take, sources.recordings}, version.version, span),
                               progress));
        }
    }
    if (test.stimuli.empty())
        throw std::runtime_error(
            TestTemplates::tr("This test needs a take with FURI or ATARI. Press F to fit them first.")
                .toStdString());
    test.repeats = 1;
    test.practiceTrials = 1;
}

void addShoutStimuli(ListeningTest& test, const SoundSources& sources, TimeSpan selection, Progress& progress)
{
    const Take& take = *sources.take;
    const std::span<const Stretch<Shared<ShoutPassage>>> passages = stretchesIn(
        take.shout.passages, selection.isEmpty() ? TimeSpan{0, take.durationSeconds()} : selection);
    const auto shout = std::ranges::find_if(
        passages, [](const auto& passage) { return passage.value->resonance.has_value(); });
    if (shout == passages.end() || !sources.recordingOf(take) || !take.pitch)
        throw std::runtime_error(
            TestTemplates::tr("This test needs a shout. Show a take that has one, and press X to analyse it.")
                .toStdString());
    for (const NamedSound& sound :
         shoutStimuli({take, {sources.recordingOf(take)}}, selection.isEmpty() ? shout->span : selection))
        test.put(keepSound(test.folder, take.name, sound.name, *sound.audio, progress));
    test.repeats = 3;
}

} // namespace

void fillFromTemplate(ListeningTest& test, TestTemplate which, const SoundSources& sources,
                      TimeSpan selection, Progress& progress)
{
    if (which == TestTemplate::Shout) {
        test.name = TestTemplates::tr("The eight shout stimuli");
        test.design = Design::ForcedChoice;
        test.question = TestTemplates::tr("Which sounds more like a shout?");
        addShoutStimuli(test, sources, selection, progress);
        return;
    }
    test.question = TestTemplates::tr("Which melody sounds most like nagauta?");
    if (which == TestTemplate::NagautaPitch) {
        test.name = TestTemplates::tr("Sung against modelled pitch");
        test.design = Design::RatedPair;
        test.scale = {TestTemplates::tr("B, clearly"),
                      TestTemplates::tr("B, somewhat"),
                      {},
                      TestTemplates::tr("A, somewhat"),
                      TestTemplates::tr("A, clearly")};
        addOnHeldVowel(
            test,
            {{"sung", Version::Resynthesis, PowerChoice::Flat}, {"model", Version::Model, PowerChoice::Flat}},
            sources, selection, progress);
    } else {
        test.name = TestTemplates::tr("Flat, sung and modelled power");
        test.design = Design::Choice;
        addOnHeldVowel(test,
                       {{"flat", Version::Resynthesis, PowerChoice::Flat},
                        {"sung", Version::Resynthesis, PowerChoice::Sung},
                        {"model", Version::Resynthesis, PowerChoice::Modelled}},
                       sources, selection, progress);
    }
}

} // namespace fushi
