#include "app/cli/command.h"
#include "core/files/file_error.h"
#include "core/project/examples.h"
#include "core/project/project_file.h"
#include "core/signal/progress.h"

#include <QFileInfo>

namespace fushi::cli {
namespace {

ExitStatus runExample(const Arguments& arguments)
{
    if (arguments.inputs().size() != 1 || !exampleNames().contains(arguments.inputs().front()))
        throw UsageError(Cli::tr("Name one example of these: %1.").arg(exampleNames().join(", ")));
    Progress progress;
    const Example example = makeExample(arguments.inputs().front(), arguments.output(), progress);
    const bool holdsWork =
        QFileInfo::exists(example.projectPath) && readProject(example.projectPath) != example.project;
    if (holdsWork && !arguments.has("force"))
        throw FileError(
            example.projectPath,
            Cli::tr("it differs from the example, and may hold your work. Use --force to replace it."));
    writeProject(example.projectPath, example.project);
    print(example.projectPath);
    return Done;
}

} // namespace

Command exampleCommand()
{
    return {.name = "example",
            .inputs = "NAME -o FOLDER",
            .summary = Cli::tr("Write a built-in example’s recordings and project."),
            .details = Cli::tr("The recordings are synthetic: Fushi sings them itself. The project’s path is "
                               "printed. NAME is one of: %1.")
                           .arg(exampleNames().join(", ")),
            .example = "nagauta -o examples",
            .options = {outputOption(Cli::tr("The folder, which is made if need be.")),
                        {"force", Cli::tr("Replace a project of the same name that has been changed.")}},
            .run = runExample};
}

} // namespace fushi::cli
