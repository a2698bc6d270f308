#include "core/studies/shout/shout_stimuli.h"

#include "core/files/file_io.h"
#include "core/files/sentences.h"
#include "core/files/sound/audio_writer.h"
#include "core/project/out_of_date.h"
#include "core/project/project_file.h"
#include "core/signal/audio_edits.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_sound.h"
#include "core/studies/shout/shout_study.h"
#include "core/studies/shout/shout_verdict.h"

#include <QCoreApplication>
#include <QDir>

namespace fushi {
namespace {

struct ShoutExperiment {
    Q_DECLARE_TR_FUNCTIONS(ShoutExperiment)
};

/// The parts of the span that shout.
std::vector<TimeSpan> shoutedPartsOf(const Take& take, TimeSpan span)
{
    std::vector<TimeSpan> parts;
    for (const auto& [place, passage] : stretchesIn(take.study<Shout>().passages, span)) {
        if (passage->shouts())
            parts.push_back(place.clampedTo(span));
    }
    return parts;
}

bool differ(const std::vector<float>& one, const std::vector<float>& other)
{
    constexpr double leastShare = 1e-4; // −40 dB, or a change of 0.09 dB in level: far below hearing
    double power = 0;
    double difference = 0;
    for (std::size_t index = 0; index < one.size(); ++index) {
        power += one[index] * one[index];
        difference += (one[index] - other[index]) * (one[index] - other[index]);
    }
    return difference > leastShare * power;
}

/// The first two sounds that are the same throughout the parts. Reading stops as soon as all have differed.
std::optional<std::pair<int, int>> twinsAmong(const std::vector<NamedSound>& sounds,
                                              const std::vector<TimeSpan>& parts)
{
    const int count = static_cast<int>(sounds.size());
    const int rate = sounds.front().audio->sampleRate();
    std::vector<std::pair<int, int>> twins;
    for (int one = 0; one < count; ++one) {
        for (int other = one + 1; other < count; ++other)
            twins.emplace_back(one, other);
    }
    for (const TimeSpan part : parts) {
        const SampleIndex end = std::llround(part.endSeconds * rate);
        for (SampleIndex first = std::llround(part.startSeconds * rate); first < end && !twins.empty();
             first += rate) {
            std::vector<std::vector<float>> samples(count);
            for (int index = 0; index < count; ++index)
                samples[index] = sounds[index].audio->read(first, std::min<SampleIndex>(rate, end - first));
            std::erase_if(twins, [&](std::pair<int, int> pair) {
                return differ(samples[pair.first], samples[pair.second]);
            });
        }
    }
    return twins.empty() ? std::nullopt : std::optional(twins.front());
}

/// Of the selection or, without one, of the take's first shout.
ExperimentPlan eightStimuliExperiment(const SoundSources& sources, TimeSpan selection)
{
    const Take& take = *sources.take;
    const std::span<const Stretch<Shared<ShoutPassage>>> passages =
        stretchesIn(take.study<Shout>().passages, selection.isEmpty() ? wholeTake : selection);
    const auto shout =
        std::ranges::find_if(passages, [](const auto& passage) { return passage.value->shouts(); });
    if (passages.empty() || !sources.recordingOf(take) || !take.pitch)
        throw std::runtime_error(
            ShoutExperiment::tr(
                "This test needs a shout. Show a take that has one, and choose Shout ▸ Analyse Shout (X).")
                .toStdString());
    ExperimentPlan plan{.name = ShoutExperiment::tr("The eight shout stimuli"),
                        .design = "2afc",
                        .question = ShoutExperiment::tr("Which sounds more like a shout?"),
                        .repeats = 3,
                        .practiceTrials = 2};
    const TimeSpan span = !selection.isEmpty()      ? selection
                          : shout != passages.end() ? shout->span
                                                    : wholeTake;
    for (const NamedSound& sound : shoutStimuli({take, {sources.recordingOf(take)}}, span))
        plan.stimuli.push_back({take.name, sound.name, sound.audio});
    plan.warning = joinedSentences(warningsAboutStimuli(sources.project, take, span));
    return plan;
}

} // namespace

QString whyNoShoutStimuli(const Take& take, TimeSpan span)
{
    const auto isMeasuredShout = [](const auto& passage) { return passage.value->resonance.has_value(); };
    if (!stretchesIn(take.study<Shout>().added, span).empty() &&
        std::ranges::none_of(stretchesIn(take.study<Shout>().passages, span), isMeasuredShout))
        return ShoutExperiment::tr(
            "The eight stimuli are made from the recording, which lacks the shout that you added. "
            "Export the edited sound, open that file, and make them from it.");
    const std::vector<TimeSpan> parts = shoutedPartsOf(take, span);
    if (const auto passages = stretchesIn(take.study<Shout>().passages, span);
        parts.empty() && pooledPassage(passages).resonance)
        return whyNoneShouts(passages);
    if (parts.empty())
        return ShoutExperiment::tr(
                   "The eight stimuli would not all differ, because no periodic modulation was found "
                   "here for Q and F to remove. %1 You may treat the passage as a shout "
                   "at a rate that you give.")
            .arg(verdictOn(stretchesIn(take.study<Shout>().passages, span)));
    const Shared<PitchTrack> track = take.correctedPitchOrNone();
    double voicedSeconds = 0;
    for (const TimeSpan part : parts)
        voicedSeconds += track->voicedSecondsIn(part);
    if (voicedSeconds >= ShoutMeasures::leastVoicedSeconds)
        return {};
    return ShoutExperiment::tr(
               "The eight stimuli would not all differ, because Q changes the pitch, and the shout "
               "has a pitch for only %L1 s. It needs %L2 s.")
        .arg(voicedSeconds, 0, 'f', 2)
        .arg(ShoutMeasures::leastVoicedSeconds);
}

QStringList warningsAboutStimuli(const Project& project, const Take& take, TimeSpan span)
{
    QStringList warnings = sentencesOf(outOfDateIn(project, take, shoutStudyName, span));
    warnings << warningAboutGivenRate(pooledShouts(stretchesIn(take.study<Shout>().passages, span)));
    warnings.removeAll(QString());
    return warnings;
}

std::vector<NamedSound> shoutStimuli(const OpenTake& open, TimeSpan span)
{
    if (const QString reason = whyNoShoutStimuli(open.take, span); !reason.isEmpty())
        throw SameStimuli(reason);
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
                           soundWithShout(varied, wide)});
    }
    if (const auto twins = twinsAmong(stimuli, shoutedPartsOf(open.take, span))) {
        const bool differInEAlone = twins->first / 2 == twins->second / 2;
        throw SameStimuli(joinedSentences(
            {ShoutExperiment::tr("%1 and %2 would be the same sound, so the eight stimuli were not made.")
                 .arg(stimuli[twins->first].name, stimuli[twins->second].name),
             differInEAlone
                 ? ShoutExperiment::tr(
                       "The plain singing has the shout’s own spectrum, so E has nothing to remove.")
                 : ShoutExperiment::tr("The voice has no fast modulation for Q or F to remove.")}));
    }
    for (NamedSound& stimulus : stimuli)
        stimulus.audio = excerptOf(stimulus.audio, span);
    return stimuli;
}

void writeShoutStimuli(const QString& folder, const OpenTake& open, TimeSpan span, Progress& progress)
{
    const std::vector<NamedSound> stimuli = shoutStimuli(open, span);
    const auto pathOf = [&](const NamedSound& stimulus) {
        return QDir(folder).filePath(stimulus.name + ".wav");
    };
    for (const NamedSound& stimulus : stimuli)
        refuseToOverwriteRecordings({{open.take}}, pathOf(stimulus));
    makeFolder(folder);
    for (const NamedSound& stimulus : stimuli)
        writeAudio(pathOf(stimulus), *stimulus.audio, progress);
}

std::vector<Experiment> shoutExperiments()
{
    return {{"shout", ShoutExperiment::tr("The Eight Shout Stimuli"),
             ShoutExperiment::tr("The shout paper’s forced choice over all pairs of Q0F0E0 to Q1F1E1"),
             eightStimuliExperiment}};
}

} // namespace fushi
