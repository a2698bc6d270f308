#include "app/cli/figure_options.h"
#include "app/cli/report_output.h"
#include "app/cli/studies/noh/noh_commands.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/project/project_file.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/noh_report.h"
#include "widgets/studies/noh/notation_lane.h"

namespace fushi::cli {
namespace {

ExitStatus runNohFigure(const Arguments& arguments)
{
    const QStringList inputs = arguments.inputs();
    const QString output = arguments.output();
    const bool compares = inputs.size() == 2 || arguments.has("compare");
    const bool isTable = compares && isTablePath(output);
    if (inputs.isEmpty() || inputs.size() > 2)
        throw UsageError(Cli::tr("Name one project or two."));
    if (!isTable && !figureExtensions().contains(extensionOf(output)))
        throw UsageError(Cli::tr("-o must end in .pdf, .svg or .png, or for a comparison in .csv or .xlsx."));
    const Project project = readProject(inputs.front());
    refuseToOverwriteRecordings(project, output);
    const Take& take = chosenTake(project, inputs.front(), arguments);
    const IndexRange phrase = chosenPhrase(take.study<Chant>().phones, inputs.front(), arguments);
    if (arguments.has("centred")) {
        writeResult(output, resultOn(nohReport({project, {take}}, phrase), "centred"), arguments);
        return Done;
    }
    if (!compares) {
        FigureOptions options = figureOptionsFrom(arguments);
        options.heightMm = arguments.has("height") ? options.heightMm : FigureOptions::sizeLimitsMm.least;
        writeFigure(output, notationLanes(take.study<Chant>().phones, phrase),
                    {0, static_cast<double>(syllablesOf(take.study<Chant>().phones, phrase).size()) + 0.5},
                    options);
        return Done;
    }
    Performances both(project, {take});
    const Project second = inputs.size() == 2 ? readProject(inputs.back()) : project;
    both.add(second,
             takeNamed(arguments.has("compare") ? arguments.text("compare") : "1", second, inputs.back()));
    const Result result = resultOn(nohReport(both, phrase), arguments.has("aligned") ? "aligned" : "stacked");
    if (!result.chart)
        throw FileError(inputs.back(), Cli::tr("the two takes share no aligned syllable in phrase %1.")
                                           .arg(arguments.has("phrase") ? arguments.text("phrase") : "1"));
    writeResult(output, result, arguments);
    return Done;
}

} // namespace

IndexRange chosenPhrase(const NohPhones& phones, const QString& input, const Arguments& arguments)
{
    const std::vector<IndexRange> phrases = phrasesOf(phones);
    const auto number = static_cast<int>(arguments.number("phrase", {1, 1e6}).value_or(1));
    if (number > std::ssize(phrases))
        throw FileError(input, Cli::tr("its Noh score has no phrase %1.").arg(number));
    return phrases[number - 1];
}

Command nohFigureCommand()
{
    return {.name = "noh figure",
            .inputs = "PROJECT [PROJECT] -o PDF|SVG|PNG|CSV",
            .summary = Cli::tr("Draw a phrase’s graphic notation, or two performers’ lines."),
            .details =
                Cli::tr("With one take it is the notation. With a second project, or --compare, it is both "
                        "lines, as a figure or a table. “figure” draws one take’s line over its pitch."),
            .example = "noh.fushi --compare 2 --phrase 2 --aligned -o two.pdf",
            .options =
                QList<QCommandLineOption>{
                    outputOption(Cli::tr("The figure or table.")),
                    takeChoiceOption(),
                    {"phrase", Cli::tr("The phrase of the first take. Default: 1."), "N"},
                    {"compare", Cli::tr("The second take, of the last project."), "TAKE"},
                    {"centred", Cli::tr("Draw the phrase’s centred pitch and its drift.")},
                    {"aligned", Cli::tr("Align the lines by syllable, and do not stack them.")},
                } +
                figurePageOptions(),
            .run = runNohFigure,
            .paints = true};
}

} // namespace fushi::cli
