#pragma once

#include "app/cli/command.h"
#include "core/project/project.h"
#include "core/project/take_audio.h"
#include "core/transcription/vowel_cues.h"

namespace fushi::cli {

/// Recordings and projects.
QStringList takeExtensions();

/// --take, --channel and the pitch tracker's settings.
QList<QCommandLineOption> takeOptions();
QCommandLineOption takeChoiceOption();
QCommandLineOption channelOption();
QCommandLineOption soundTrackOption();

// These take the sound track that --track names, and tell on standard error what is amiss with the recording.
std::shared_ptr<const AudioFile> openRecording(const QString& path, const Arguments& arguments,
                                               Progress& progress);
/// With the channel that --channel names, and not analysed.
OpenTake recordingNamed(const QString& path, const Arguments& arguments, Progress& progress);

/// By its name, or its number from 1. Throws FileError.
const Take& takeNamed(const QString& wanted, const Project& project, const QString& path);
/// The one that --take names, or the first.
const Take& chosenTake(const Project& project, const QString& path, const Arguments& arguments);

/// The take of a project that --take names, or its first. Refuses an output that is one of its recordings.
Take projectTake(const QString& path, const QString& output, const Arguments& arguments);

enum class AudioNeed { ForAnalysisOnly, Always };

/// The take of a recording or a project, with its pitch track. A project's stored track is used unless an
/// option asks for other settings.
OpenTake analysedTake(const QString& path, const QString& output, const Arguments& arguments, AudioNeed need,
                      Progress& progress);

/// The project at that path, or an empty one for any other file. Refuses an output that is one of its
/// recordings.
Project projectIn(const QString& path, const QString& output);
/// As above, for a caller that has read `projectIn(path)` already.
OpenTake analysedTake(const Project& project, const QString& path, const Arguments& arguments, AudioNeed need,
                      Progress& progress);
/// Recordings, projects and other programs' pitch tracks.
QStringList singingExtensions();
/// A recording, a project's take, or another program's pitch track with any notes that come with it.
Take singingIn(const QString& path, const QString& output, const Arguments& arguments, Progress& progress);

/// Null for a track alone. A project whose recording has gone still has its track.
std::unique_ptr<VowelCues> vowelCuesIn(OpenTake open, const QString& input, Progress& progress);

/// The take that --OPTION and --OPTION-take name, if either is given. The latter alone looks in `input`.
std::optional<OpenTake> secondTake(const QString& option, const QString& input, const QString& output,
                                   const Arguments& arguments, AudioNeed need, Progress& progress);

/// How a take refers to that one: by its id if it is of the same project.
TakeId idOfSecondTake(const std::optional<OpenTake>& second, const QString& option, const QString& input,
                      const Arguments& arguments);
/// Writes a project of the take alone or, if `input` is a project, that with the take changed.
void writeIntoProject(const QString& output, const QString& input, Take take);

} // namespace fushi::cli
