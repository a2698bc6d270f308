#include "app/cli/annotation_input.h"
#include "app/cli/report_output.h"
#include "app/cli/studies/noh/noh_commands.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/formats/phones/phone_files.h"
#include "core/project/project_file.h"
#include "core/signal/rounding.h"
#include "core/studies/noh/segmentation_report.h"

#include <QJsonObject>

namespace fushi::cli {
namespace {

ExitStatus runNohCompare(const Arguments& arguments)
{
    const QStringList inputs = arguments.inputs();
    if (inputs.size() != 2)
        throw UsageError(Cli::tr("Name a project and a file of labels."));
    const Project project = readProject(inputs.front());
    const Take& take = chosenTake(project, inputs.front(), arguments);
    const std::vector<TimedPhone> labels = readTimedPhones(inputs.back());
    const SegmentationError error = segmentationErrors(take, labels).whole;
    if (error.onsetCount == 0)
        throw FileError(inputs.back(),
                        Cli::tr("it has no phone or syllable that is aligned in %1.").arg(inputs.front()));
    if (arguments.has("output")) {
        refuseToOverwriteRecordings(project, arguments.output());
        writeReportPage(
            arguments.output(),
            segmentationReport({project, {take}}, labels,
                               chosenPhrase(take.study<Chant>().phones, inputs.front(), arguments)),
            arguments);
    }
    print(QJsonObject{
        {"phones", error.rows.count()},
        {"onsets", error.onsetCount},
        {"onset_error_s", rounded(error.onsetSeconds, 4)},
        {"line_error_cents", std::isnan(error.lineCents) ? QJsonValue() : rounded(error.lineCents, 1)}});
    return Done;
}

} // namespace

Command nohCompareCommand()
{
    return {.name = "noh compare",
            .inputs = "PROJECT LABELS [-o CSV|PDF|SVG|PNG]",
            .summary = Cli::tr("Measure a project’s alignment against labels."),
            .details = Cli::tr(
                "The JSON has the mean absolute error of the onsets, and that of the line which they give."),
            .example = "hagoromo.fushi hagoromo.lab --page lines --phrase 2 -o lines.pdf",
            .options =
                QList<QCommandLineOption>{
                    outputOption(Cli::tr("The figure or table.")),
                    takeChoiceOption(),
                    {"phrase", Cli::tr("The phrase whose lines are drawn. Default: 1."), "N"}} +
                reportOptions("errors, lines, onsets"),
            .run = runNohCompare,
            .paints = true};
}

} // namespace fushi::cli
