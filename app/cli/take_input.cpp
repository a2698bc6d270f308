#include "app/cli/take_input.h"

#include "app/cli/annotation_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sound/audio_file.h"
#include "core/pitch/pitch_tracker.h"
#include "core/project/choice_names.h"
#include "core/project/project_file.h"
#include "core/project/track_remarks.h"
#include "core/separation/separation.h"

#include <QFileInfo>

namespace fushi::cli {
namespace {

std::optional<double> channelIn(const Arguments& arguments)
{
    return arguments.isGiven("channel") ? arguments.number("channel", {1, 1024}) : std::nullopt;
}

/// From 0.
std::optional<int> soundTrackIn(const Arguments& arguments)
{
    return arguments.isGiven("track")
               ? std::optional(static_cast<int>(*arguments.number("track", {1, 1024})) - 1)
               : std::nullopt;
}

PitchSettings withOptions(PitchSettings settings, const Arguments& arguments)
{
    constexpr Limits hzLimits{PitchSettings::lowestFloorHz, PitchSettings::highestCeilingHz};
    constexpr Limits stepMsLimits{1000 * PitchSettings::shortestStepSeconds,
                                  1000 * PitchSettings::longestStepSeconds};
    settings.method = arguments.choice<PitchMethod>("method", pitchMethodNames).value_or(settings.method);
    if (const std::optional<double> stepMs = arguments.number("step", stepMsLimits))
        settings.stepSeconds = *stepMs / 1000;
    settings.floorHz = arguments.number("floor", hzLimits).value_or(settings.floorHz);
    settings.ceilingHz = arguments.number("ceiling", hzLimits).value_or(settings.ceilingHz);
    settings.lowCut = settings.lowCut && !arguments.has("no-low-cut");
    settings.decideVoicing = settings.decideVoicing && !arguments.has("no-voicing");
    if (!settings.isValid())
        throw UsageError(Cli::tr("--floor must be below --ceiling."));
    return settings;
}

OpenTake withTrack(OpenTake open, const Arguments& arguments, AudioNeed need, Progress& progress)
{
    const std::optional<double> channel = channelIn(arguments);
    Take& take = open.take;
    const PitchSettings settings = withOptions(take.pitchSettings, arguments);
    const bool changesChannel = take.audio && channel && take.audio->channel != *channel;
    const std::optional<int> track = soundTrackIn(arguments);
    const bool changesTrack = take.audio && track && take.audio->decoding.track != *track;
    const bool needsAnalysis =
        !take.pitch || settings != take.pitchSettings || changesChannel || changesTrack;
    if (take.audio && !open.audio.source && (needsAnalysis || need == AudioNeed::Always)) {
        const OpenTake reopened = reopenedWith(
            *take.audio, static_cast<int>(channel.value_or(changesTrack ? allChannels : take.audio->channel)),
            track.value_or(take.audio->decoding.track), progress);
        take.audio = reopened.take.audio;
        open.audio = reopened.audio;
        printRemarks(take.audio->path, open.audio.remarks);
    }
    if (needsAnalysis && open.audio.source) {
        take.pitchSettings = settings;
        take.replaceTrack(trackPitch(*open.audio.source, settings, progress));
    }
    if (take.audio && take.pitch) {
        for (const QString& remark :
             remarksOn(*take.correctedPitch(), take.pitchSettings, take.retracked, RemarksFor::CommandLine))
            printRemark(take.audio->path, remark);
    }
    return open;
}

} // namespace

QStringList takeExtensions()
{
    return AudioFile::usualExtensions() << "fushi";
}

QCommandLineOption takeChoiceOption()
{
    return {"take", Cli::tr("A project’s take, by its name or its number from 1. Default: the first."),
            "TAKE"};
}

QCommandLineOption channelOption()
{
    return {"channel", Cli::tr("Use this channel alone, counted from 1. Default: a mix of all."), "N"};
}

QCommandLineOption soundTrackOption()
{
    return {"track", Cli::tr("Of a file with several sound tracks, this one, counted from 1."), "N"};
}

std::shared_ptr<const AudioFile> openRecording(const QString& path, const Arguments& arguments,
                                               Progress& progress)
{
    const std::optional<int> track = soundTrackIn(arguments);
    auto file = std::make_shared<const AudioFile>(path, progress, Decoding{track.value_or(0)});
    printRemarks(path, track
                           ? file->remarks()
                           : remarksOnRecording(file->remarks(), file->tracks(), 0, RemarksFor::CommandLine));
    return file;
}

OpenTake recordingNamed(const QString& path, const Arguments& arguments, Progress& progress)
{
    return takeOfRecording(openRecording(path, arguments, progress),
                           static_cast<int>(channelIn(arguments).value_or(allChannels)));
}

QList<QCommandLineOption> takeOptions()
{
    return {
        {"method",
         Cli::tr(
             "The pitch tracker: auto (default), for a singer alone or among instruments; voice, for any one "
             "sound; fine, which follows fast modulation; or melody, the older one for accompanied singing."),
         "NAME"},
        {"step", Cli::tr("The time between pitch frames, 1 to 100 ms. Default: 5."), "MS"},
        {"floor", Cli::tr("The lowest pitch looked for. Default: 60."), "HZ"},
        {"ceiling", Cli::tr("The highest pitch looked for. Default: 1100."), "HZ"},
        {"no-low-cut", Cli::tr("With melody: give low frequencies their full weight, for a low voice.")},
        {"no-voicing",
         Cli::tr("With auto or melody: keep the best contour even where it seems to be an instrument.")},
        channelOption(),
        soundTrackOption(),
        takeChoiceOption(),
    };
}

const Take& takeNamed(const QString& wanted, const Project& project, const QString& path)
{
    if (const auto named = std::ranges::find(project.takes, wanted, &Take::name);
        named != project.takes.end())
        return **named;
    if (const int number = wanted.toInt(); number >= 1 && number <= std::ssize(project.takes))
        return *project.takes[number - 1];
    throw FileError(path, Cli::tr("it has no take %1.").arg(quoted(wanted)));
}

const Take& chosenTake(const Project& project, const QString& path, const Arguments& arguments)
{
    if (!arguments.has("take") && !project.takes.empty())
        return *project.takes.front();
    return takeNamed(arguments.has("take") ? arguments.text("take") : "1", project, path);
}

Take projectTake(const QString& path, const QString& output, const Arguments& arguments)
{
    const Project project = readProject(path);
    refuseToOverwriteRecordings(project, output);
    return chosenTake(project, path, arguments);
}

OpenTake analysedTake(const QString& path, const QString& output, const Arguments& arguments, AudioNeed need,
                      Progress& progress)
{
    return analysedTake(projectIn(path, output), path, arguments, need, progress);
}

Project projectIn(const QString& path, const QString& output)
{
    Project project = isProjectFile(path) ? readProject(path) : Project();
    refuseToOverwriteRecordings(project, output);
    return project;
}

OpenTake analysedTake(const Project& project, const QString& path, const Arguments& arguments, AudioNeed need,
                      Progress& progress)
{
    return withTrack(isProjectFile(path) ? OpenTake{chosenTake(project, path, arguments), {}}
                                         : recordingNamed(path, arguments, progress),
                     arguments, need, progress);
}

QStringList singingExtensions()
{
    return takeExtensions() + QStringList{"ton", "sv", "pitch", "pitchtier"};
}

Take singingIn(const QString& path, const QString& output, const Arguments& arguments, Progress& progress)
{
    Take take;
    if (annotationExtensions().contains(extensionOf(path))) {
        const FileContent content = readAnnotations(path, arguments);
        take.name = QFileInfo(path).completeBaseName();
        take.pitch = trackOf(chosenCurve(content, path, arguments), {});
        if (!content.noteParts.empty() && !arguments.has("score"))
            adoptScore(take, takeOfScore(content, path, arguments));
    } else {
        take = analysedTake(path, output, arguments, AudioNeed::ForAnalysisOnly, progress).take;
    }
    take.id = std::max(take.id, 1);
    return take;
}

std::optional<OpenTake> secondTake(const QString& option, const QString& input, const QString& output,
                                   const Arguments& arguments, AudioNeed need, Progress& progress)
{
    const QString takeOption = option + "-take";
    if (!arguments.has(option) && !arguments.has(takeOption))
        return std::nullopt;
    const QString path = arguments.has(option) ? arguments.text(option) : input;
    if (arguments.has(takeOption) || isProjectFile(path)) {
        const Project project = readProject(path);
        refuseToOverwriteRecordings(project, output);
        return withTrack(
            {takeNamed(arguments.has(takeOption) ? arguments.text(takeOption) : "1", project, path), {}},
            arguments, need, progress);
    }
    return need == AudioNeed::Always ? analysedTake(path, output, arguments, need, progress)
                                     : OpenTake{singingIn(path, output, arguments, progress), {}};
}

TakeId idOfSecondTake(const std::optional<OpenTake>& second, const QString& option, const QString& input,
                      const Arguments& arguments)
{
    if (!second)
        return noTake;
    return isProjectFile(input) && (!arguments.has(option) || isSameFile(arguments.text(option), input))
               ? second->take.id
               : takeElsewhere;
}

void writeIntoProject(const QString& output, const QString& input, Take take)
{
    Project project = isProjectFile(input) ? readProject(input) : Project();
    take.id = std::max(take.id, 1);
    project.put(std::move(take));
    writeProject(output, project);
}

std::unique_ptr<VowelCues> vowelCuesIn(OpenTake open, const QString& input, Progress& progress)
{
    try {
        if (open.take.audio && !open.audio.source)
            open.audio = openAudio(*open.take.audio, progress);
    } catch (const FileError& error) {
        printRemark(input, Cli::tr("The notes are found from the pitch track alone, which is less exact. %1")
                               .arg(describe(error)));
    }
    if (!open.audio.source)
        return nullptr;
    return std::make_unique<VowelCues>(voiceIn(open.audio.source, open.take.correctedPitch()));
}

} // namespace fushi::cli
