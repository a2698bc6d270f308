#include "app/cli/annotation_input.h"
#include "app/cli/annotation_output.h"
#include "app/cli/any_input.h"
#include "app/cli/batch.h"
#include "app/cli/notation_options.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/sound/audio_writer.h"
#include "core/pitch/pitch_tracker.h"
#include "core/project/project_file.h"
#include "core/project/study.h"

#include <QFileInfo>

namespace fushi::cli {
namespace {

using Holds = ExportFormat::Holds;

constexpr std::array holdsNames{"notes", "pitch", "tiers"};

/// What the format holds, as --write names it.
QString contentNameOf(const ExportFormat& format)
{
    return format.study != nullptr ? format.study->key : holdsNames[static_cast<int>(format.holds)];
}

std::vector<const char*> contentNames()
{
    std::vector<const char*> names(holdsNames.begin(), holdsNames.end());
    std::ranges::transform(ofStudies(&Study::format), std::back_inserter(names), &StudyFormat::key);
    return names;
}

/// What --write or the choice of a part asks for; empty if nothing does.
QString askedFor(const Arguments& arguments)
{
    if (const std::optional<int> index = arguments.choice<int>("write", contentNames()))
        return contentNames()[*index];
    for (const auto& [option, name] :
         {std::pair{"part", "notes"}, {"pitch-part", "pitch"}, {"tier", "tiers"}, {"with-notes", "tiers"}}) {
        if (arguments.has(option))
            return name;
    }
    return {};
}

/// The names of what a file holds.
QStringList holdingsOf(const std::array<bool, holdsNames.size()>& has, const Take& studyContent)
{
    QStringList names;
    for (std::size_t index = 0; index < has.size(); ++index) {
        if (has[index])
            names << holdsNames[index];
    }
    for (const StudyFormat* format : ofStudies(&Study::format)) {
        if (format->isIn(studyContent))
            names << format->key;
    }
    return names;
}

ExportFormat chosenFormat(const QString& input, QStringList holdings, const QString& output,
                          const Arguments& arguments)
{
    const QString asked = askedFor(arguments);
    std::vector<ExportFormat> formats = formatsFor(output, arguments);
    std::erase_if(formats, [&](const ExportFormat& format) {
        return !asked.isEmpty() && contentNameOf(format) != asked;
    });
    if (formats.empty())
        throw UsageError(Cli::tr("The output’s format cannot hold what the options ask for."));
    // Notes can always be written as tiers.
    if (holdings.contains("notes") && formats.size() == 1)
        holdings << "tiers";
    QStringList possible;
    std::ranges::transform(formats, std::back_inserter(possible), contentNameOf);
    std::erase_if(formats,
                  [&](const ExportFormat& format) { return !holdings.contains(contentNameOf(format)); });
    if (formats.empty())
        throw FileError(input, Cli::tr("it holds no %1 to write to %2.")
                                   .arg(possible.join(Cli::tr(" or ")), QFileInfo(output).fileName()));
    if (formats.size() > 1)
        printRemark(input, Cli::tr("It was converted with --write %1; it also holds %2.")
                               .arg(contentNameOf(formats[0]), contentNameOf(formats[1])));
    return formats.front();
}

void keepChosenTier(Take& take, const QString& input, const Arguments& arguments)
{
    if (arguments.has("tier"))
        take.tiers = {tierNamedBy("tier", take.tiers, input, arguments)};
}

/// Adds the notes as tiers where they are asked for, or are all that there is.
void writeChosen(const QString& output, Take take, const ExportFormat& format, const Arguments& arguments)
{
    if (format.holds == Holds::Tiers && (arguments.has("with-notes") || take.tiers.empty()))
        std::ranges::move(tiersOfNotes(take.score), std::back_inserter(take.tiers));
    if (format.followsNotation())
        applyNotationOptions(take, arguments);
    writeAnnotations(output, take, format);
}

void writeAsProject(const QString& output, Take take)
{
    take.id = std::max(take.id, 1); // its results may name other takes by their ids
    Project project;
    project.put(std::move(take));
    writeProject(output, project);
}

/// With `only` one side of the content is taken; without, all of it and its recording.
Take takeOfContent(const FileContent& content, std::optional<Holds> only, const QString& input,
                   const Arguments& arguments, Progress& progress)
{
    const auto wants = [&](Holds holds) { return only.value_or(holds) == holds; };
    const QString recording =
        arguments.has("recording") ? arguments.text("recording") : (only ? QString() : content.recordingPath);
    OpenTake open = recording.isEmpty() ? OpenTake() : recordingNamed(recording, arguments, progress);
    Take& take = open.take;
    take.name = QFileInfo(input).completeBaseName();
    const bool wantsNotesAsTiers =
        only == Holds::Tiers && (arguments.has("with-notes") || content.tiers.empty());
    if ((wants(Holds::Notes) || wantsNotesAsTiers) && !content.noteParts.empty())
        adoptScore(take, takeOfScore(content, input, arguments));
    if (wants(Holds::Pitch) && !content.pitchParts.empty()) {
        // Other programs' tracks have no power, which only the recording can give.
        const PitchTrack analysed =
            open.audio.source ? trackPitch(*open.audio.source, take.pitchSettings, progress) : PitchTrack();
        take.pitch = trackOf(chosenCurve(content, input, arguments), analysed);
    }
    if (content.studyPart)
        content.studyPart->format->copy(content.studyPart->take, take);
    if (only)
        take.tiers.clear(); // the recording's cue marks belong only in a project
    take.tiers.insert(take.tiers.begin(), content.tiers.begin(), content.tiers.end());
    keepChosenTier(take, input, arguments);
    return take;
}

void convertContent(const FileContent& content, const QString& input, const QString& output,
                    const Arguments& arguments, Progress& progress)
{
    if (isWritableAudio(output))
        throw FileError(input, Cli::tr("it holds no sound. “nagauta render” sings a score."));
    if (isProjectFile(output)) {
        Take take = takeOfContent(content, std::nullopt, input, arguments, progress);
        applyNotationOptions(take, arguments);
        writeAsProject(output, std::move(take));
        return;
    }
    const ExportFormat format = chosenFormat(
        input,
        holdingsOf({!content.noteParts.empty(), !content.pitchParts.empty(), !content.tiers.empty()},
                   content.studyPart ? content.studyPart->take : Take()),
        output, arguments);
    writeChosen(output, takeOfContent(content, format.holds, input, arguments, progress), format, arguments);
}

void convertProject(const QString& input, const QString& output, const Arguments& arguments,
                    Progress& progress)
{
    if (isProjectFile(output) && !arguments.has("take") && !arguments.has("tier")) {
        Project project = readProject(input);
        for (Shared<Take>& stored : project.takes) {
            Take take = *stored;
            applyNotationOptions(take, arguments);
            stored = std::move(take);
        }
        writeProject(output, project);
        return;
    }
    Take take = projectTake(input, output, arguments);
    keepChosenTier(take, input, arguments);
    if (isProjectFile(output)) {
        applyNotationOptions(take, arguments);
        writeAsProject(output, std::move(take));
    } else if (!isWritableAudio(output)) {
        const QStringList holdings =
            holdingsOf({!take.score.isEmpty(), take.pitch != nullptr, !take.tiers.empty()}, take);
        writeChosen(output, take, chosenFormat(input, holdings, output, arguments), arguments);
    } else if (take.audio) {
        copyAudio(output, AudioFile(take.audio->path, progress, take.audio->decoding), progress);
    } else {
        throw FileError(input, Cli::tr("the take has no recording."));
    }
}

void convertFile(const QString& input, const QString& output, const Arguments& arguments, Progress& progress)
{
    if (isProjectFile(input)) {
        convertProject(input, output, arguments, progress);
        return;
    }
    const RecordingOrContent opened = openAnyInput(input, arguments, progress);
    if (const FileContent* const content = std::get_if<FileContent>(&opened)) {
        convertContent(*content, input, output, arguments, progress);
        return;
    }
    const std::shared_ptr<const AudioFile>& file = std::get<std::shared_ptr<const AudioFile>>(opened);
    const Take take = takeOfRecording(file, allChannels).take;
    if (isWritableAudio(output))
        copyAudio(output, *file, progress);
    else if (isProjectFile(output))
        writeAsProject(output, take);
    else if (!take.tiers.empty())
        writeAnnotations(output, take, chosenFormat(input, {"tiers"}, output, arguments));
    else
        throw FileError(
            input, Cli::tr("a recording converts to .wav, .flac or .fushi. “pitch” and “notes” analyse it."));
}

ExitStatus runConvert(const Arguments& arguments)
{
    askedFor(arguments); // wrong usage is told before any file is read
    // From a folder, sound is picked for sound and annotations for annotations; a project can be made of
    // both.
    const QString sample = "file." + arguments.text("format");
    QStringList picked = isWritableAudio(sample) ? takeExtensions() : annotationExtensions() << "fushi";
    if (isProjectFile(sample))
        picked << takeExtensions();
    return runBatch(arguments, {picked, exportExtensions() + QStringList{"wav", "flac", "fushi"}},
                    [&](const QString& input, const QString& output, Progress& progress) {
                        convertFile(input, output, arguments, progress);
                    });
}

} // namespace

Command convertCommand()
{
    const std::vector<const char*> names = contentNames();
    return {
        .name = "convert",
        .inputs = "FILE... -o FILE|FOLDER",
        .summary = Cli::tr("Write a file in another format that holds the same thing."),
        .details = Cli::tr(
            "Notes go to a table (.csv or .xlsx), .mid, .musicxml or .svl; pitch to a table, .PitchTier or "
            ".svl; tiers, notes and cue marks to "
            ".TextGrid, a table, .lab, .txt (Audacity), .eaf or .svl; sound to .wav or .flac; and anything "
            "to or from .fushi. Guesses, and what the format cannot hold, are told on standard error."),
        .example = "song.ton --write pitch -o song.csv",
        .options =
            QList<QCommandLineOption>{
                outputOption(Cli::tr("The file, or a folder for several.")),
                formatOption(),
                {"write",
                 Cli::tr("For tables and .svl: one of %1. Default: the first of these that the file has.")
                     .arg(QStringList(names.begin(), names.end()).join(", ")),
                 "WHAT"},
                notePartOption(),
                pitchPartOption(),
                {"tier", Cli::tr("Only this tier, by its name or its number from 1."), "TIER"},
                takeChoiceOption(),
                {"recording", Cli::tr("The recording that the annotations belong to."), "AUDIO"},
                {"htk-units", Cli::tr("Write .lab in units of 100 ns, and not in seconds.")},
                {"with-notes", Cli::tr("Write the notes and their lyrics too, as tiers after the others.")},
                notAvailableOption(),
                soundTrackOption(),
            } +
            notationOptions() + doubtOptions(),
        .run = runConvert};
}

} // namespace fushi::cli
