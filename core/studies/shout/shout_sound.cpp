#include "core/studies/shout/shout_sound.h"

#include "core/files/file_io.h"
#include "core/files/sound/audio_writer.h"
#include "core/playback/heard_mix.h"
#include "core/project/project_file.h"
#include "core/signal/audio_edits.h"
#include "core/studies/shout/maths/addition.h"
#include "core/studies/shout/maths/suppression.h"

#include <QCoreApplication>
#include <QDir>

#include <stdexcept>

namespace fushi {
namespace {

struct ShoutExperiment {
    Q_DECLARE_TR_FUNCTIONS(ShoutExperiment)
};

Song withShoutAsSet(Song song, const Take& take, const AudioPointer& audio, bool hasOwnVoice)
{
    const Shout& shout = take.study<Shout>();
    if (audio && !spansSungFinely(shout).empty())
        song =
            withShoutScaled(song, shout, FineFrames::of(audio, song.sampleRate(), take.pitch), hasOwnVoice);
    return shout.added.empty() ? song : withShoutAdded(song, shout.added);
}

/// Of the selection or, without one, of the take's first shout.
ExperimentPlan eightStimuliExperiment(const SoundSources& sources, TimeSpan selection)
{
    const Take& take = *sources.take;
    const std::span<const Stretch<Shared<ShoutPassage>>> passages =
        stretchesIn(take.study<Shout>().passages, selection.isEmpty() ? wholeTake : selection);
    const auto shout = std::ranges::find_if(
        passages, [](const auto& passage) { return passage.value->resonance.has_value(); });
    if (shout == passages.end() || !sources.recordingOf(take) || !take.pitch)
        throw std::runtime_error(
            ShoutExperiment::tr(
                "This test needs a shout. Show a take that has one, and press X to analyse it.")
                .toStdString());
    ExperimentPlan plan{.name = ShoutExperiment::tr("The eight shout stimuli"),
                        .design = "2afc",
                        .question = ShoutExperiment::tr("Which sounds more like a shout?"),
                        .repeats = 3,
                        .practiceTrials = 2};
    for (const NamedSound& sound :
         shoutStimuli({take, {sources.recordingOf(take)}}, selection.isEmpty() ? shout->span : selection))
        plan.stimuli.push_back({take.name, sound.name, sound.audio});
    return plan;
}

std::vector<Experiment> shoutExperiments()
{
    return {{"shout", ShoutExperiment::tr("The Eight Shout Stimuli"),
             ShoutExperiment::tr("The shout paper’s forced choice over all pairs of Q0F0E0 to Q1F1E1"),
             eightStimuliExperiment}};
}

} // namespace

const StudySound shoutSound{
    .editedSong = withShoutAsSet,
    .vocodedSpans = [](const Take& take) { return spansOfChangedShout(take.study<Shout>()); },
    .experiments = shoutExperiments};

AudioPointer soundWithShout(const OpenTake& open, TimeSpan span)
{
    Take shoutAlone;
    shoutAlone.pitch = open.take.correctedPitch();
    shoutAlone.study<Shout>() = open.take.study<Shout>();
    shoutAlone.hearing.vocodesEdited = true; // an intact shout too, so that only the features differ
    std::vector<TimeSpan> spans = spansSungFinely(shoutAlone.study<Shout>());
    for (TimeSpan& each : spans)
        each = each.clampedTo(span);
    const AudioPointer& recording = open.audio.source;
    const SoundSources sources{{}, shoutAlone, {{shoutAlone.id, recording}}};
    return spliced(recording, heardSamples(sources, Version::Edited, {0, recording->durationSeconds()}),
                   spans);
}

std::vector<NamedSound> shoutStimuli(const OpenTake& open, TimeSpan span)
{
    constexpr unsigned stimulusCount = 8;
    std::vector<NamedSound> stimuli;
    OpenTake varied = open;
    varied.take.study<Shout>().added.clear();
    // Wider than the stimulus, so that no part of it is left intact by a fade.
    const TimeSpan wide = span.widened(0.05);
    for (unsigned bits = 0; bits < stimulusCount; ++bits) {
        const ShoutAmounts amounts{(bits & 4U) != 0 ? 1.0 : 0.0, (bits & 2U) != 0 ? 1.0 : 0.0,
                                   (bits & 1U) != 0 ? 1.0 : 0.0};
        varied.take.study<Shout>().amounts = {{wide, amounts}};
        stimuli.push_back({QString("Q%1F%2E%3").arg(amounts.q).arg(amounts.f).arg(amounts.e),
                           excerptOf(soundWithShout(varied, wide), span)});
    }
    return stimuli;
}

void writeShoutStimuli(const QString& folder, const OpenTake& open, TimeSpan span, Progress& progress)
{
    makeFolder(folder);
    for (const NamedSound& stimulus : shoutStimuli(open, span)) {
        const QString path = QDir(folder).filePath(stimulus.name + ".wav");
        refuseToOverwriteRecordings({{open.take}}, path);
        writeAudio(path, *stimulus.audio, progress);
    }
}

} // namespace fushi
