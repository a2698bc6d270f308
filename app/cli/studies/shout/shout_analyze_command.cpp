#include "app/cli/batch.h"
#include "app/cli/report_output.h"
#include "app/cli/studies/shout/shout_commands.h"
#include "app/cli/studies/shout/shout_input.h"
#include "app/cli/take_input.h"
#include "core/project/project_file.h"
#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_report.h"

#include <QJsonObject>

namespace fushi::cli {
namespace {

void analyseShoutIn(const QString& input, const QString& output, const Arguments& arguments,
                    Progress& progress)
{
    const OpenTake open = takeWithShoutAnalysed(input, output, arguments, progress);
    const TimeSpan span = shoutSpanOf(open, input, arguments);
    const std::span<const Stretch<Shared<ShoutPassage>>> passages =
        stretchesIn(open.take.study<Shout>().passages, span);
    const Report report = shoutReport(projectIn(input, output), open.take, span);
    if (isProjectFile(output))
        writeIntoProject(output, input, open.take);
    else if (!output.isEmpty())
        writeReportPage(output, report, arguments);

    const ShoutPassage pooled = pooledPassage(passages);
    QJsonObject summary = jsonOf(shoutPassageTable({{span, pooled}})).first().toObject();
    summary["file"] = input;
    summary["verdict"] = verdictOn(pooled);
    const Result poles = resultOn(report, "poles");
    summary["poles"] = jsonOf(poles.table);
    if (!poles.outOfDate.isEmpty())
        summary["out_of_date"] = QJsonArray::fromStringList(poles.outOfDate);
    summary["phrases"] = jsonOf(resultOn(report, "phrases").table);
    if (pooled.plain)
        summary["band_difference"] = jsonOf(resultOn(report, "bands").table);
    print(summary);
}

ExitStatus runShoutAnalyze(const Arguments& arguments)
{
    return runBatch(
        arguments, {takeExtensions(), reportExtensions() << "fushi", false},
        [&](const QString& input, const QString& output, Progress& progress) {
            analyseShoutIn(input, output, arguments, progress);
        },
        FileOrder::OneAtATime);
}

} // namespace

Command shoutAnalyzeCommand()
{
    return {
        .name = "shout analyze",
        .inputs = "AUDIO... [-o CSV|PDF|SVG|PNG|FUSHI|FOLDER]",
        .summary = Cli::tr("Measure a shout’s three features."),
        .details = Cli::tr(
            "For each input a line of JSON gives the resonance of the phrases that shout, the poles, each "
            "phrase, and the difference from plain singing. Where there is no shout, pole_hz is null."),
        .example = "loud.wav --plain plain.wav --page bands -o difference.pdf",
        .options = QList{outputOption(Cli::tr("A table, a plot or a project, or a folder for several.")),
                         formatOption()} +
                   reportOptions("pitch, poles, flutter, levels, bands, phrases, strength") +
                   shoutInputOptions(),
        .run = runShoutAnalyze,
        .paints = true};
}

} // namespace fushi::cli
