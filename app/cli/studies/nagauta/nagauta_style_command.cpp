#include "app/cli/figure_options.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/project/choice_names.h"
#include "core/project/project_file.h"
#include "widgets/studies/nagauta/transition_lanes.h"

namespace fushi::cli {
namespace {

enum class StyleTable { Means, Commands, Transitions };
constexpr std::array styleTableNames{"means", "commands", "transitions"};

Takes takesToDescribe(const Arguments& arguments)
{
    Takes takes;
    for (const QString& path : arguments.inputs()) {
        const Project project = readProject(path);
        arguments.refuseToOverwriteInputs(arguments.output());
        takes.emplace_back(chosenTake(project, path, arguments));
        if (takes.back()->score.isEmpty())
            throw FileError(path, Cli::tr("the take has no notes. “nagauta fit” makes a project that has."));
        if (arguments.has("compare"))
            takes.emplace_back(takeNamed(arguments.text("compare"), project, path));
    }
    return takes;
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
    if (!isFigure && extensionOf(output) != "csv")
        throw UsageError(Cli::tr("-o must end in .csv, .pdf, .svg or .png."));
    const Takes takes = takesToDescribe(arguments);
    if (isFigure && takes.size() > 2)
        throw UsageError(Cli::tr("A figure shows one take or two."));
    if (isFigure)
        writeFigure(output, transitionLanes(takes, quantity), TransitionTraces::span,
                    figureOptionsFrom(arguments));
    else
        writeAtomically(output, table == StyleTable::Means      ? styleTable(takes)
                                : table == StyleTable::Commands ? commandTable(takes)
                                                                : transitionTable(takes));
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
                {"table", Cli::tr("What a table holds: means (default), commands or transitions."), "NAME"},
                {"show", Cli::tr("What a figure shows: ornament (default), pitch or power."), "NAME"},
            } +
            figurePageOptions(),
        .run = runNagautaStyle,
        .paints = true};
}

} // namespace fushi::cli
