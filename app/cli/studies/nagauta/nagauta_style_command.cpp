#include "app/cli/figure_options.h"
#include "app/cli/report_output.h"
#include "app/cli/studies/nagauta/nagauta_commands.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/project/project_file.h"
#include "core/studies/nagauta/nagauta_names.h"
#include "core/studies/nagauta/nagauta_report.h"

namespace fushi::cli {
namespace {

enum class StyleTable { Means, Commands, Transitions, Notes };
constexpr std::array styleTableNames{"means", "commands", "transitions", "notes"};

Performances takesToDescribe(const Arguments& arguments)
{
    Performances all;
    for (const QString& path : arguments.inputs()) {
        const Project project = readProject(path);
        arguments.refuseToOverwriteInputs(arguments.output());
        const Take& take = chosenTake(project, path, arguments);
        if (take.score.isEmpty())
            throw FileError(path, Cli::tr("the take has no notes. “nagauta fit” makes a project that has."));
        all.add(project, take);
        if (arguments.has("compare"))
            all.add(project, takeNamed(arguments.text("compare"), project, path));
    }
    return all;
}

ExitStatus runNagautaStyle(const Arguments& arguments)
{
    const QString output = arguments.output();
    const bool isFigure = figureExtensions().contains(extensionOf(output));
    const StyleTable table =
        arguments.choice<StyleTable>("table", styleTableNames).value_or(StyleTable::Means);
    const TraceQuantity quantity =
        arguments.choice<TraceQuantity>("show", traceQuantityNames).value_or(TraceQuantity::Ornament);
    if (arguments.inputs().isEmpty())
        throw UsageError(Cli::tr("Name a project."));
    if (!isFigure && !isTablePath(output))
        throw UsageError(Cli::tr("-o must end in .csv, .xlsx, .pdf, .svg or .png."));
    const Performances performances = takesToDescribe(arguments);
    if (isFigure && performances.takes.size() > 2)
        throw UsageError(Cli::tr("A figure shows one take or two."));
    const char* page = isFigure || table == StyleTable::Transitions ? nameAmong(traceQuantityNames, quantity)
                                                                    : nameAmong(styleTableNames, table);
    writeResult(output,
                resultOn(nagautaReport(performances, arguments.has("edited") ? ReportedValues::Edited
                                                                             : ReportedValues::AsSung),
                         page),
                arguments);
    return Done;
}

} // namespace

Command nagautaStyleCommand()
{
    return {
        .name = "nagauta style",
        .inputs = "PROJECT... -o CSV|PDF|SVG|PNG",
        .summary = Cli::tr("Describe and compare singers’ styles."),
        .details = Cli::tr("The takes of all the projects go into one file. The table of means has each "
                           "kind’s means and spreads beside the paper’s values, and is "
                           "also the preset that --style reads. A figure overlays all the transitions of "
                           "each kind, aligned at the onset."),
        .example = "teacher.fushi pupil.fushi -o styles.csv",
        .options =
            QList<QCommandLineOption>{
                outputOption(Cli::tr("The table or figure.")),
                takeChoiceOption(),
                {"compare", Cli::tr("A second take of the same project."), "TAKE"},
                {"table", Cli::tr("What a table holds: means (default), commands, transitions or notes."),
                 "NAME"},
                {"edited",
                 Cli::tr(
                     "Describe the takes with their edits, which are flagged, and not as they were sung.")},
                {"show", Cli::tr("What a figure shows: ornament (default), pitch or power."), "NAME"},
            } +
            figurePageOptions(),
        .run = runNagautaStyle,
        .paints = true};
}

} // namespace fushi::cli
