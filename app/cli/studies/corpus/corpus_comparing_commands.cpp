#include "app/cli/annotation_input.h"
#include "app/cli/figure_options.h"
#include "app/cli/report_output.h"
#include "app/cli/studies/corpus/corpus_commands.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/project/project_file.h"
#include "core/studies/corpus/corpus_tables.h"
#include "core/studies/corpus/overlay.h"
#include "core/studies/corpus/pitch_histogram.h"
#include "core/studies/corpus/second_annotator.h"
#include "core/studies/corpus/similar_ornaments.h"
#include "core/studies/corpus/style_comparison.h"
#include "core/studies/corpus/take_columns.h"

#include <QJsonObject>

namespace fushi::cli {
namespace {

void writeCorpusTable(const Arguments& arguments, const ResultTable& table,
                      NoRows noRows = NoRows::AreRefused)
{
    if (!isTablePath(arguments.output()))
        throw UsageError(Cli::tr("The output must end in .%1.")
                             .arg((tableExtensions() << "fushi").join(Cli::tr(" or ."))));
    arguments.refuseToOverwriteInputs(arguments.output());
    writeResult(arguments.output(), {{}, table}, arguments, noRows);
}

ExitStatus runCorpusReport(const Arguments& arguments)
{
    const QString output = arguments.output();
    const CorpusInput input(arguments);
    const Takes takes = input.chosen(arguments);
    const QString column = columnCalled(arguments.text("by"), takes);
    if (!column.isEmpty() && !columnsOf(takes).contains(column))
        throw FileError(input.path, Cli::tr("it has no column %1.").arg(quoted(column)));
    Report report = corpusTables(input.project, takes);
    for (const Report& more :
         {styleComparison(input.project, takes, column.isEmpty() ? Take::singer : column),
          pitchHistograms(takes, column), overlayReport(input.project)})
        report.insert(report.end(), more.begin(), more.end());
    // A note says which takes were left out.
    for (ReportPage& page : report)
        page.result = [path = input.path, result = page.result] {
            Result made = result();
            if (!made.note.isEmpty())
                printRemark(path, made.note);
            return made;
        };
    writeReportPage(output, report, arguments);
    return Done;
}

ExitStatus runCorpusOverlay(const Arguments& arguments)
{
    constexpr std::array ways{"pitch", "notes"};
    const QString output = arguments.output();
    CorpusInput input(arguments);
    Progress progress;
    const FoundOverlay found =
        overlayOf(chosenTake(input.project, input.path, arguments), arguments.span(), input.chosen(arguments),
                  arguments.choice<MatchedBy>("by", ways).value_or(MatchedBy::Pitch), progress);
    printRemarks(input.path, found.remarks);
    input.project.study<Overlay>() = found.overlay;
    if (isProjectFile(output))
        input.save(arguments);
    else
        writeReportPage(output, overlayReport(input.project), arguments);
    return Done;
}

ExitStatus runCorpusSimilar(const Arguments& arguments)
{
    const std::optional<double> seconds = arguments.number("at", limits::seconds);
    if (!seconds || arguments.has("label") != isProjectFile(arguments.output()))
        throw UsageError(Cli::tr("Give --at, and either a table with -o, or --label and a project."));
    CorpusInput input(arguments);
    const std::vector<SimilarOrnament> found =
        similarOrnaments(chosenTake(input.project, input.path, arguments), *seconds, input.chosen(arguments),
                         static_cast<int>(arguments.number("count", {0, 10000}).value_or(20)));
    if (arguments.has("label")) {
        labelOrnaments(input.project, found, arguments.text("label"));
        input.save(arguments);
    } else {
        writeCorpusTable(arguments, tableOfSimilar(found));
    }
    return Done;
}

ExitStatus runCorpusSecond(const Arguments& arguments)
{
    CorpusInput input(arguments);
    Take take = chosenTake(input.project, input.path, arguments);
    if (arguments.has("annotation")) {
        QStringList remarks;
        take.study<SecondAnnotation>() = secondAnnotationIn(arguments.text("annotation"), take, remarks);
        printRemarks(arguments.text("annotation"), remarks);
    }
    if (take.study<SecondAnnotation>().isEmpty())
        throw FileError(input.path,
                        Cli::tr("the take has no second annotation. Name one with --annotation."));
    if (const std::optional<double> seconds = arguments.number("accept", limits::seconds)) {
        const std::vector<PlacedDisagreement> all = disagreementsWithSecond(take);
        const auto apart = [&](const PlacedDisagreement& one) {
            return std::abs(one.what.span.startSeconds - *seconds);
        };
        const auto nearest = std::ranges::min_element(all, {}, apart);
        if (nearest == all.end() || apart(*nearest) > usualOnsetWindowSeconds)
            throw FileError(input.path, Cli::tr("no disagreement starts at %1 s.").arg(*seconds));
        takeTheirVersion(take, *nearest);
    }
    const Agreement agreement = agreementWithSecond(take);
    input.project.put(std::move(take));
    if (isProjectFile(arguments.text("output")))
        input.save(arguments);
    else if (arguments.has("output"))
        writeCorpusTable(arguments, disagreementTable({agreement}), NoRows::AreAFinding);
    print(measuresOf(agreement));
    return Done;
}

} // namespace

Command corpusReportCommand()
{
    return {.name = "corpus report",
            .inputs = "PROJECT -o CSV|XLSX|PDF|SVG|PNG",
            .summary = Cli::tr("Write one table or figure for many takes."),
            .details = Cli::tr(
                "The tidy tables have the takes’ columns in every row. Style is compared with intervals from "
                "resampling whole takes; each kind of ornament, such as KOBUSHI, has pages of plots."),
            .example = "study.fushi --page KOBUSHI --by singer -o kobushi.pdf",
            .options =
                QList<QCommandLineOption>{
                    outputOption(Cli::tr("The table or figure.")),
                    whereOption(),
                    {"by", Cli::tr("The column to compare by. Default for style: singer."), "COLUMN"}} +
                reportOptions("takes, notes, ornaments, labels, style, UP1, UP1-model, UP1-timing, …, "
                              "pitches, degrees, overlay"),
            .run = runCorpusReport,
            .paints = true};
}

Command corpusOverlayCommand()
{
    return {.name = "corpus overlay",
            .inputs = "PROJECT -o PROJECT|CSV|XLSX|PDF|SVG|PNG",
            .summary = Cli::tr("Overlay performances of one passage."),
            .details = Cli::tr(
                "The passage of one take is found in each of the others, whatever their tempo and key."),
            .example = "study.fushi --take 1 --from 4 --to 12 -o passage.pdf",
            .options =
                QList<QCommandLineOption>{
                    outputOption(Cli::tr("The table or figure, or a project that keeps the overlay.")),
                    takeChoiceOption(),
                    whereOption(),
                    {"from", Cli::tr("Where the passage starts."), "SECONDS"},
                    {"to", Cli::tr("Where the passage ends."), "SECONDS"},
                    {"by", Cli::tr("What is matched: pitch (default) or notes."), "WHAT"}} +
                reportOptions("overlay"),
            .run = runCorpusOverlay,
            .paints = true};
}

Command corpusSimilarCommand()
{
    return {.name = "corpus similar",
            .inputs = "PROJECT --at SECONDS -o CSV|XLSX|PROJECT",
            .summary = Cli::tr("Find ornaments that are like one."),
            .details = Cli::tr(
                "The first row is the ornament itself, and the likest follow. The takes must be fitted."),
            .example = "study.fushi --take 1 --at 3.2 -o similar.csv",
            .options = {outputOption(Cli::tr("The table or, with --label, the project.")),
                        takeChoiceOption(),
                        whereOption(),
                        {"at", Cli::tr("A time near the ornament’s peak."), "SECONDS"},
                        {"count", Cli::tr("How many to find. Default: 20."), "N"},
                        {"label", Cli::tr("Put this text on them all, in the tier “ornaments”."), "TEXT"}},
            .run = runCorpusSimilar};
}

Command corpusSecondCommand()
{
    return {
        .name = "corpus second",
        .inputs = "PROJECT [-o PROJECT|CSV|XLSX]",
        .summary = Cli::tr("Keep a second annotator’s work in a take."),
        .details = Cli::tr("It prints the agreement, as “compare” does."),
        .example = "study.fushi --take 1 --annotation colleague.TextGrid -o study.fushi",
        .options = {outputOption(Cli::tr("The project to write, or a table of the disagreements.")),
                    takeChoiceOption(),
                    {"annotation", Cli::tr("Their notes or tiers, or their project."), "FILE"},
                    {"accept", Cli::tr("Take their version of the disagreement that starts at that time."),
                     "SECONDS"}},
        .run = runCorpusSecond};
}

} // namespace fushi::cli
