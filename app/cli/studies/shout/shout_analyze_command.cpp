#include "app/cli/batch.h"
#include "app/cli/report_output.h"
#include "app/cli/studies/shout/shout_commands.h"
#include "app/cli/studies/shout/shout_input.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/project/choice_names.h"
#include "core/project/project_file.h"
#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_heard.h"
#include "core/studies/shout/shout_report.h"
#include "core/studies/shout/shout_verdict.h"

#include <QJsonObject>

namespace fushi::cli {
namespace {

/// Analyses the version that --hear names, if it is not the recording as it was made, and returns it.
std::optional<Version> analyseHeardVersion(SoundSources& sources, TakeAndPlain& takes, const QString& input,
                                           const Arguments& arguments, Progress& progress)
{
    const std::optional<Version> version = arguments.choice<Version>("hear", versionNames);
    Take& take = takes.open.take;
    if (!version || isHeardAsRecorded(take, *version))
        return std::nullopt;
    if (const QString reason = whyUnheard(take, takes.open.audio.source, *version); !reason.isEmpty())
        throw FileError(input, reason);
    if (!takes.plain)
        takes.plain = chosenPlainTake(sources.project, take, progress);
    take.study<Shout>().heard =
        analyseHeardShout(sources, *version, shoutSpanOf(takes.open, input, arguments),
                          shoutScopeOf(arguments), takes.plain ? &*takes.plain : nullptr, progress);
    sources.take = take;
    return version;
}

void analyseShoutIn(const QString& input, const QString& output, const Arguments& arguments,
                    Progress& progress)
{
    TakeAndPlain takes = takeWithShoutAnalysed(input, output, arguments, progress);
    const OpenTake& open = takes.open;
    const TimeSpan span = shoutSpanOf(open, input, arguments);
    SoundSources sources{projectIn(input, output), open.take, {{open.take.id, open.audio.source}}};
    const std::optional<Version> heard = analyseHeardVersion(sources, takes, input, arguments, progress);
    const Shout& shout = open.take.study<Shout>();
    const std::span<const Stretch<Shared<ShoutPassage>>> passages =
        stretchesIn(heard ? shout.heard.passages : shout.passages, span);
    const Report report = shoutReport(sources, span, heard, takes.plain);
    if (isProjectFile(output))
        writeIntoProject(output, input, open.take);
    else if (!output.isEmpty())
        writeReportPage(output, report, arguments);

    const ShoutPassage pooled = pooledPassage(passages);
    QJsonObject summary = jsonOf(shoutPassageTable({{span, pooled}})).first().toObject();
    summary["file"] = input;
    summary["verdict"] = verdictOn(passages);
    if (heard)
        summary["heard"] = nameAmong(versionNames, *heard);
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
            "phrase, and the difference from plain singing. Where there is no shout, pole_hz is null, and "
            "kind says whether the voice is clear, has subharmonics or is noise."),
        .example = "loud.wav --plain plain.wav --page bands -o difference.pdf",
        .options =
            QList{outputOption(Cli::tr("A table, a plot or a project, or a folder for several.")),
                  formatOption(),
                  QCommandLineOption{
                      "hear",
                      Cli::tr("The version to measure: recording (default), resynthesis, edited or model."),
                      "NAME"}} +
            reportOptions(
                "pitch, poles, flutter, levels, bands, phrases, strength, rough, waveform, close-up") +
            shoutInputOptions(),
        .run = runShoutAnalyze,
        .paints = true};
}

} // namespace fushi::cli
