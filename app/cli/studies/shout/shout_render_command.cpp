#include "app/cli/annotation_input.h"
#include "app/cli/batch.h"
#include "app/cli/progress_line.h"
#include "app/cli/studies/shout/shout_commands.h"
#include "app/cli/studies/shout/shout_input.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/sound/audio_writer.h"
#include "core/project/project_file.h"
#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/maths/shout_filters.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_sound.h"
#include "core/studies/shout/shout_stimuli.h"
#include "core/studies/shout/shout_study.h"
#include "core/studies/shout/shout_verdict.h"

namespace fushi::cli {
namespace {

using ShoutChange = std::function<OpenTake(const QString& input, const QString& output, Progress& progress)>;

ExitStatus writeEachChanged(const Arguments& arguments, const ShoutChange& changed)
{
    return runBatch(arguments, {takeExtensions(), {"wav", "flac", "fushi"}},
                    [&](const QString& input, const QString& output, Progress& progress) {
                        const OpenTake open = changed(input, output, progress);
                        if (isProjectFile(output))
                            writeIntoProject(output, input, open.take);
                        else
                            writeAudio(output, *soundWithShout(open, shoutSpanOf(open, input, arguments)),
                                       progress);
                    });
}

void remarkOnShout(const QString& input, const OpenTake& open, TimeSpan span)
{
    const auto passages = stretchesIn(open.take.study<Shout>().passages, span);
    const ShoutPassage pooled = pooledShouts(passages);
    printRemarks(input, warningsAboutStimuli(projectIn(input, {}), open.take, span));
    if (!anyShouts(passages))
        printRemark(input, whyNoneShouts(passages));
    else if (pooled.plainSource != PlainSource::OtherTake)
        printRemark(input, referenceOf(pooled));
}

ExitStatus runShoutRender(const Arguments& arguments)
{
    return writeEachChanged(arguments, [&](const QString& input, const QString& output, Progress& progress) {
        OpenTake open = takeWithShoutAnalysed(input, output, arguments, progress).open;
        const TimeSpan span = shoutSpanOf(open, input, arguments);
        for (const auto& [option, feature] :
             {std::pair("q", &ShoutAmounts::q), {"f", &ShoutAmounts::f}, {"e", &ShoutAmounts::e}}) {
            if (const std::optional<double> amount = arguments.number(option, ShoutAmounts::limits))
                setAmount(open.take.study<Shout>(), span, feature, *amount);
        }
        remarkOnShout(input, open, span);
        return open;
    });
}

/// In the order of `addedShoutParameters`.
constexpr std::array addedShoutOptions{"rate", "depth", "flutter", "lift", "irregularity", "ramp"};

AddedShout shoutOfModel(const QString& path, const OpenTake& model, Progress& progress)
{
    if (const QString reason = whyNoShoutAnalysis(model); !reason.isEmpty())
        throw FileError(path, reason);
    const ShoutPassage pooled = pooledShouts(
        !model.take.study<Shout>().passages.empty()
            ? model.take.study<Shout>().passages
            : analyseShout(model, {0, limits::seconds.most}, ShoutScope::EachPhrase, nullptr, progress));
    if (!pooled.shouts())
        throw FileError(path, verdictOn(pooled));
    if (!pooled.plain)
        printRemark(path, referenceOf(pooled));
    return addedShoutLike(pooled);
}

ExitStatus runShoutAdd(const Arguments& arguments)
{
    return writeEachChanged(arguments, [&](const QString& input, const QString& output, Progress& progress) {
        OpenTake open = takeForShout(input, output, arguments, progress);
        const TimeSpan span = shoutSpanOf(open, input, arguments);
        const std::optional<OpenTake> model =
            secondTake("like", input, output, arguments, AudioNeed::Always, progress);
        AddedShout added =
            model ? shoutOfModel(arguments.has("like") ? arguments.text("like") : input, *model, progress)
                  : usualShoutFor(*open.take.correctedPitch(), span);
        for (std::size_t index = 0; index < addedShoutParameters.size(); ++index) {
            const AddedShoutParameter& parameter = addedShoutParameters[index];
            added.*parameter.value =
                arguments.number(addedShoutOptions[index], parameter.limits).value_or(added.*parameter.value);
        }
        if (const QString warning = warningAbout(added, *open.take.correctedPitch(), span);
            !warning.isEmpty())
            printRemark(input, warning);
        setStretch<AddedShout>(open.take.study<Shout>().added, span, added);
        return open;
    });
}

ExitStatus runShoutStimuli(const Arguments& arguments)
{
    if (arguments.inputs().size() != 1)
        throw UsageError(Cli::tr("Name one file to read."));
    const QString input = arguments.inputs().front();
    const QString folder = arguments.output();
    ProgressLine line(1);
    const OpenTake open = takeWithShoutAnalysed(input, {}, arguments, line.progressOf(0)).open;
    const TimeSpan span = shoutSpanOf(open, input, arguments);
    try {
        writeShoutStimuli(folder, open, span, line.progressOf(0));
    } catch (const SameStimuli& refusal) {
        throw FileError(input, refusal.what());
    }
    remarkOnShout(input, open, span);
    return Done;
}

QList<QCommandLineOption> changedSoundOptions()
{
    return {outputOption(Cli::tr("The sound or a project, or a folder for several.")), formatOption()};
}

} // namespace

Command shoutRenderCommand()
{
    return {.name = "shout render",
            .inputs = "AUDIO... -o WAV|FLAC|FUSHI|FOLDER",
            .summary = Cli::tr("Take a shout’s features away, or exaggerate them."),
            .details = Cli::tr("Each amount runs from 0 (removed) through 1 (intact, the default) to 3. "
                               "Where nothing shouts, the recording stays as it is."),
            .example = "loud.wav --plain plain.wav --q 0 --f 0 --e 1 -o calmer.wav",
            .options = changedSoundOptions() +
                       QList<QCommandLineOption>{
                           {"q", Cli::tr("The pitch’s fast modulation."), "X"},
                           {"f", Cli::tr("The flutter of the spectrum."), "X"},
                           {"e", Cli::tr("The spectrum’s difference from plain singing."), "X"}} +
                       shoutInputOptions(),
            .run = runShoutRender};
}

Command shoutAddCommand()
{
    return {
        .name = "shout add",
        .inputs = "AUDIO... -o WAV|FLAC|FUSHI|FOLDER",
        .summary = Cli::tr("Make a plain voice shout."),
        .details = Cli::tr("The paper gives only the rate. The other defaults are Fushi’s own."),
        .example = "plain.wav --from 2 --to 4.5 --like loud.wav -o shouted.wav",
        .options =
            changedSoundOptions() +
            QList<QCommandLineOption>{
                {"rate", Cli::tr("30 to 150. Default: 70, or a third of the pitch for a low voice."), "HZ"},
                {"depth", Cli::tr("How far the pitch swings each way. Default: 30."), "CENTS"},
                {"flutter", Cli::tr("How far the level at 3 kHz swings each way. Default: 5."), "DB"},
                {"lift", Cli::tr("The lift of the spectrum at 2 kHz. Default: 8."), "DB"},
                {"irregularity", Cli::tr("How far the rate wanders. Default: 1.5."), "HZ"},
                {"ramp", Cli::tr("How long the shout takes to come and to go. Default: 80."), "MS"},
                {"like", Cli::tr("Take the defaults from the shout in this recording or project."), "AUDIO"},
                {"like-take",
                 Cli::tr("That take’s name or number, in the --like project or else in the input."), "TAKE"},
                {"from", Cli::tr("Where the shout starts. Default: 0."), "S"},
                {"to", Cli::tr("Where it ends. Default: the end of the take."), "S"}} +
            takeOptions(),
        .run = runShoutAdd};
}

Command shoutStimuliCommand()
{
    return {.name = "shout stimuli",
            .inputs = "AUDIO -o FOLDER",
            .summary = Cli::tr("Render a shout with and without each feature."),
            .details = Cli::tr("The eight sounds are named Q0F0E0.wav to Q1F1E1.wav, where 0 is removed and "
                               "1 is intact. If any two would be the same, none is written; --rate treats a "
                               "passage without periodic modulation as a shout."),
            .example = "loud.wav --plain plain.wav --from 2 --to 4.5 -o stimuli",
            .options = QList{outputOption(Cli::tr("The folder."))} + shoutInputOptions(),
            .run = runShoutStimuli};
}

} // namespace fushi::cli
