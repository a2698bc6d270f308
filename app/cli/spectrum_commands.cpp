#include "app/cli/batch.h"
#include "app/cli/figure_options.h"
#include "app/cli/report_output.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/reports/spectrum_report.h"
#include "core/vocoder/formants.h"

namespace fushi::cli {
namespace {

QCommandLineOption formantCeilingOption()
{
    return {"formant-ceiling", Cli::tr("Five formants are looked for below this. Default: 5500."), "HZ"};
}

OpenTake takeForSpectra(const QString& input, const QString& output, const Arguments& arguments,
                        Progress& progress)
{
    OpenTake open = analysedTake(input, output, arguments, AudioNeed::Always, progress);
    if (!open.audio.source)
        throw FileError(input, Cli::tr("it has no recording."));
    double& ceilingHz = open.take.display.formantCeilingHz;
    ceilingHz = arguments.number("formant-ceiling", FormantEstimator::ceilingLimits).value_or(ceilingHz);
    return open;
}

ExitStatus runFormants(const Arguments& arguments)
{
    return runBatch(
        arguments, {takeExtensions(), tableExtensions()},
        [&](const QString& input, const QString& output, Progress& progress) {
            const OpenTake open = takeForSpectra(input, output, arguments, progress);
            if (!open.take.correctedPitchOrNone()->medianF0Hz({0, open.take.durationSeconds()}))
                throw FileError(input, Cli::tr("it has no singing."));
            writeResult(output, {{}, formantTable(open.take, open.audio.source, progress)}, arguments);
        });
}

ExitStatus runSlice(const Arguments& arguments)
{
    const std::optional<double> at = arguments.number("at", limits::seconds);
    return runBatch(
        arguments, {takeExtensions(), reportExtensions()},
        [&](const QString& input, const QString& output, Progress& progress) {
            const OpenTake open = takeForSpectra(input, output, arguments, progress);
            const TimeSpan span = at ? TimeSpan{*at, *at} : arguments.span();
            const double endSeconds = open.audio.source->durationSeconds();
            if (span.startSeconds >= endSeconds)
                throw FileError(input, Cli::tr("it lasts only %1 s.").arg(endSeconds));
            writeResult(output, spectralSlice(open.take, open.audio.source, span.clampedTo({0, endSeconds})),
                        arguments);
        },
        FileOrder::OneAtATime);
}

} // namespace

Command formantsCommand()
{
    return {.name = "formants",
            .inputs = "AUDIO... -o CSV|FOLDER",
            .summary = Cli::tr("Track the first four formants of the voice."),
            .details = Cli::tr("A row for every 10 ms. Its cells are empty where the voice is silent or "
                               "unvoiced, or too high for its harmonics to show the formants."),
            .example = "song.wav -o formants.csv",
            .options =
                QList<QCommandLineOption>{outputOption(Cli::tr("The result, or a folder for several.")),
                                          formantCeilingOption()} +
                takeOptions(),
            .run = runFormants};
}

Command sliceCommand()
{
    return {
        .name = "slice",
        .inputs = "AUDIO... -o CSV|PDF|SVG|PNG|FOLDER",
        .summary = Cli::tr("Give the spectrum and its envelope at a time, or over a stretch."),
        .details = Cli::tr("Without a time it is the mean of the whole recording."),
        .example = "song.wav --at 12.4 -o slice.pdf",
        .options =
            QList<QCommandLineOption>{outputOption(Cli::tr("The result, or a folder for several.")),
                                      formatOption(),
                                      {"at", Cli::tr("The time."), "S"},
                                      {"from", Cli::tr("Where the stretch starts."), "S"},
                                      {"to", Cli::tr("Where it ends. Default: the end of the take."), "S"},
                                      formantCeilingOption()} +
            figurePageOptions() + takeOptions(),
        .run = runSlice,
        .paints = true};
}

} // namespace fushi::cli
