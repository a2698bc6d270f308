#include "app/cli/studies/corpus/corpus_commands.h"

#include "app/cli/annotation_input.h"
#include "app/cli/progress_line.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/project/moved_recordings.h"
#include "core/project/project_file.h"
#include "core/signal/parallel.h"
#include "core/studies/corpus/batch_works.h"
#include "core/studies/corpus/gathering.h"
#include "core/studies/corpus/own_scale.h"
#include "core/studies/corpus/packing.h"
#include "core/studies/corpus/pitch_histogram.h"
#include "core/studies/corpus/take_columns.h"

#include <QFileInfo>
#include <QJsonObject>

namespace fushi::cli {
namespace {

QString projectOutput(const Arguments& arguments)
{
    if (!isProjectFile(arguments.output()))
        throw UsageError(Cli::tr("The output must end in .%1.").arg("fushi"));
    return arguments.output();
}

std::function<TakeId()> idsAfter(const Project& project)
{
    return [last = project.takes.empty()
                       ? 0
                       : (*std::ranges::max_element(project.takes, {}, &Take::id))->id]() mutable {
        return ++last;
    };
}

/// As in singer=Abe.
std::pair<QString, QString> columnAndValue(const QString& text, const Project& project)
{
    if (text.indexOf(u'=') < 1)
        throw UsageError(Cli::tr("%1 should be a column, = and a value.").arg(quoted(text)));
    return {columnCalled(text.section(u'=', 0, 0), project.takes), text.section(u'=', 1).trimmed()};
}

ExitStatus runCorpusAdd(const Arguments& arguments)
{
    const QString output = projectOutput(arguments);
    if (arguments.inputs().isEmpty())
        throw UsageError(Cli::tr("Name folders, recordings or projects."));
    Project project = QFileInfo::exists(output) ? readProject(output) : Project();
    const std::size_t before = project.takes.size();
    Progress progress;
    for (const QString& path : arguments.inputs()) {
        FolderTakes found;
        if (QFileInfo(path).isDir())
            found = takesInFolder(path, project.takes, progress);
        else if (isProjectFile(path))
            found = takesOfProject(path);
        else
            found.takes = {recordingNamed(path, arguments, progress).take};
        std::ranges::for_each(found.remarks, printProblem);
        bringInto(project, std::move(found.takes), idsAfter(project));
    }
    writeProject(output, project);
    print(QJsonObject{{"added", static_cast<int>(project.takes.size() - before)},
                      {"takes", static_cast<int>(project.takes.size())}});
    return Done;
}

void locateRecordings(CorpusInput& input, const QString& found)
{
    const Takes& takes = input.project.takes;
    std::map<TakeId, QString> paths;
    for (const Shared<Take>& take : takes) {
        if (take->audio && QFileInfo(take->audio->path).fileName() == QFileInfo(found).fileName())
            paths.merge(recordingsMovedWith(takes, take->audio->path, found));
    }
    if (paths.empty())
        throw FileError(found, Cli::tr("it is not a recording that the project misses."));
    usePaths(input.project, paths);
    printRemark(input.path, Cli::tr("Recordings found: %1.").arg(paths.size()));
}

void applyScaleOption(Display& display, const QString& scale, const std::vector<double>& peaks)
{
    if (scale == "peaks")
        usePitchesAsScale(display, peaks);
    else if (extensionOf(scale) == "scl" || QFileInfo::exists(scale))
        useScalaFile(display, scale);
    else
        useTypedScale(display, scale);
}

ExitStatus runCorpusSet(const Arguments& arguments)
{
    projectOutput(arguments);
    CorpusInput input(arguments);
    Project& project = input.project;
    if (arguments.has("locate"))
        locateRecordings(input, arguments.text("locate"));
    if (arguments.has("duplicate"))
        duplicateTake(project, takeNamed(arguments.text("duplicate"), project, input.path).id,
                      idsAfter(project));
    if (arguments.has("table"))
        printRemarks(arguments.text("table"),
                     fillFromFile(project, arguments.text("table"), readOptionsIn(arguments)));
    if (arguments.has("names")) {
        const Takes takes = input.chosen(arguments);
        const int count = fillFromNames(project, takes, arguments.text("names"));
        if (count == 0)
            throw FileError(input.path, Cli::tr("no take’s name fits the pattern."));
        printRemark(input.path,
                    Cli::tr("Names that fit the pattern: %1 of %2.").arg(count).arg(takes.size()));
    }
    const Takes takes = input.chosen(arguments);
    const std::vector<double> peaks =
        arguments.text("scale") == "peaks" ? peakPitchesOf(takes) : std::vector<double>();
    for (const Shared<Take>& chosen : takes) {
        Take take = *chosen;
        for (const QString& text : arguments.texts("column")) {
            const auto [column, value] = columnAndValue(text, project);
            take.setColumn(column, value);
        }
        if (arguments.has("scale"))
            applyScaleOption(take.display, arguments.text("scale"), peaks);
        project.put(std::move(take));
    }
    input.save(arguments);
    return Done;
}

QStringList batchWorkKeys()
{
    QStringList keys;
    std::ranges::transform(allBatchWorks(), std::back_inserter(keys), &BatchWork::key);
    return keys;
}

ExitStatus runCorpusRun(const Arguments& arguments)
{
    projectOutput(arguments);
    std::vector<const BatchWork*> works;
    for (const QString& key : arguments.text("do").split(u',')) {
        if (!batchWorkKeys().contains(key))
            throw UsageError(
                Cli::tr("--%1 takes one of %2, not %3.").arg("do", batchWorkKeys().join(", "), quoted(key)));
        works.push_back(allBatchWorks()[batchWorkKeys().indexOf(key)]);
    }
    CorpusInput input(arguments);
    Takes takes = input.chosen(arguments);
    const auto count = static_cast<int>(takes.size());
    ProgressLine line(count);
    std::atomic<int> failedCount = 0;
    forEachInParallel(count, [&](int index) {
        try {
            for (const BatchWork* work : works)
                takes[index] = afterWork(*work, input.project, {*takes[index], {}}, line.progressOf(index));
        } catch (const std::runtime_error& error) {
            line.printProblem(Cli::tr("%1: %2").arg(takes[index]->name, describe(error)));
            ++failedCount;
        }
        line.finish(index);
    });
    for (const Shared<Take>& take : takes)
        input.project.put(*take);
    input.save(arguments);
    print(QJsonObject{{"done", count - failedCount}, {"failed", failedCount.load()}});
    return failedCount > 0 ? BadInput : Done;
}

ExitStatus runPack(const Arguments& arguments)
{
    if (extensionOf(arguments.output()) != "zip")
        throw UsageError(Cli::tr("The output must end in .%1.").arg("zip"));
    const CorpusInput input(arguments);
    Progress progress;
    printRemarks(input.path, packProject(arguments.output(), input.project,
                                         QFileInfo(input.path).completeBaseName(), progress));
    return Done;
}

} // namespace

CorpusInput::CorpusInput(const Arguments& arguments) : path(arguments.inputs().value(0))
{
    if (arguments.inputs().size() != 1)
        throw UsageError(Cli::tr("Name a project."));
    project = readProject(path);
    refuseToOverwriteRecordings(project, arguments.text("output"));
}

Takes CorpusInput::chosen(const Arguments& arguments) const
{
    std::map<QString, QStringList> wanted; // by column
    for (const QString& text : arguments.texts("where")) {
        const auto [column, value] = columnAndValue(text, project);
        if (column != "take" && !columnsOf(project.takes).contains(column))
            throw FileError(path, Cli::tr("it has no column %1.").arg(quoted(column)));
        wanted[column] << value;
    }
    Takes takes = project.takes;
    std::erase_if(takes, [&](const Shared<Take>& take) {
        return std::ranges::any_of(wanted, [&](const auto& one) {
            return !one.second.contains(one.first == "take" ? take->name : take->column(one.first));
        });
    });
    if (takes.empty())
        throw FileError(path, Cli::tr("it has no such take."));
    return takes;
}

void CorpusInput::save(const Arguments& arguments) const
{
    writeProject(projectOutput(arguments), project);
}

QCommandLineOption whereOption()
{
    return {"where",
            Cli::tr("Only the takes with that value, as in singer=A or take=NAME. Give it again for more "
                    "values or columns."),
            "COLUMN=VALUE"};
}

QCommandLineOption projectOutputOption()
{
    return outputOption(Cli::tr("The project to write. It may be the same one."));
}

Command corpusAddCommand()
{
    return {.name = "corpus add",
            .inputs = "FOLDER|AUDIO|PROJECT... -o PROJECT",
            .summary = Cli::tr("Gather takes in a project."),
            .details = Cli::tr(
                "A folder brings its recordings, those of the folders within it, and the annotations that "
                "have their names. A project brings its takes. An output that exists is added to."),
            .example = "recordings -o study.fushi",
            .options = {outputOption(Cli::tr("The project to make or add to.")), channelOption(),
                        soundTrackOption()},
            .run = runCorpusAdd};
}

Command corpusSetCommand()
{
    return {
        .name = "corpus set",
        .inputs = "PROJECT -o PROJECT",
        .summary = Cli::tr("Give takes their singer, other columns or a scale."),
        .details = Cli::tr("The options act in the order in which they are listed here."),
        .example = "study.fushi --table takes.csv -o study.fushi",
        .options =
            {projectOutputOption(),
             whereOption(),
             {"locate", Cli::tr("One moved recording in its new place. The others are found from it."),
              "AUDIO"},
             {"duplicate", Cli::tr("Add a copy of that take."), "TAKE"},
             {"table", Cli::tr("Fill the columns from a table with a column “take” or “file”."), "FILE"},
             {"sheet", Cli::tr("The sheet of that table, if it is a workbook."), "NAME"},
             {"names", Cli::tr("Fill columns from the takes’ names, as in “<singer>_*_<piece>”."), "PATTERN"},
             {"column", Cli::tr("Give the takes that value."), "COLUMN=VALUE"},
             {"scale", Cli::tr("Guide lines: peaks, a Scala file, or cents above the hon such as 0,90,500."),
              "SCALE"}},
        .run = runCorpusSet};
}

Command corpusRunCommand()
{
    return {
        .name = "corpus run",
        .inputs = "PROJECT --do WORK -o PROJECT",
        .summary = Cli::tr("Analyse, find notes, fit or align many takes."),
        .details = Cli::tr(
            "A take that fails is named, and does not stop the rest. The project is written all the same, "
            "and the exit status is then 1."),
        .example = "study.fushi --do fit -o study.fushi",
        .options = {projectOutputOption(),
                    whereOption(),
                    {"do", Cli::tr("One or more of %1, with commas.").arg(batchWorkKeys().join(", ")),
                     "WORK"}},
        .run = runCorpusRun};
}

Command packCommand()
{
    return {.name = "pack",
            .inputs = "PROJECT -o ZIP",
            .summary = Cli::tr("Pack a project with all the files that it names."),
            .details = Cli::tr(
                "The ZIP file holds one folder, with the project, its recordings, its listening tests with "
                "their answers, and its saved singers. It opens wherever it is unpacked."),
            .example = "study.fushi -o study.zip",
            .options = {outputOption(Cli::tr("The ZIP file."))},
            .run = runPack};
}

} // namespace fushi::cli
