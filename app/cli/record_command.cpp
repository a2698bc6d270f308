#include "app/cli/command.h"
#include "app/cli/take_input.h"
#include "core/files/file_io.h"
#include "core/playback/recording.h"
#include "core/project/take_audio.h"
#include "core/signal/progress.h"

#include <QJsonArray>
#include <QJsonObject>

#include <csignal>

namespace fushi::cli {
namespace {

RecordingState interruptibleRecording;

ExitStatus runRecord(const Arguments& arguments)
{
    if (!arguments.inputs().isEmpty())
        throw UsageError(Cli::tr("Say where to write with -o."));
    const std::shared_ptr<SoundInput> input = portAudioInput();
    RecordingOrder order{.path = {},
                         .inputDevice = arguments.text("input"),
                         .outputDevice = arguments.text("device"),
                         .correctionMs =
                             arguments.number("correction", RecordingOrder::correctionLimitsMs).value_or(0),
                         .mostSeconds = arguments.number("seconds", {0.1, RecordingOrder::longestSeconds})
                                            .value_or(RecordingOrder::longestSeconds)};
    if (arguments.has("list")) {
        print(QJsonObject{{"inputs", QJsonArray::fromStringList(input->findDevices())}});
        return Done;
    }
    if (arguments.has("measure")) {
        print(QJsonObject{{"correction_ms", measureCorrectionMs(*input, order, interruptibleRecording)}});
        return Done;
    }
    order.path = arguments.output();
    if (extensionOf(order.path) != "wav")
        throw UsageError(Cli::tr("The output must end in .%1.").arg("wav"));
    if (arguments.has("guide")) {
        Progress progress;
        order.guide = recordingNamed(arguments.text("guide"), arguments, progress).audio.source;
    }
    std::signal(SIGINT, [](int) { interruptibleRecording.shouldStop = true; });
    const RecordingResult result = record(*input, order, interruptibleRecording);
    for (const QString& problem : result.problems)
        printProblem(problem);
    print(QJsonObject{{"duration_s", result.seconds}, {"latency_ms", 1000 * result.latencySeconds}});
    return result.seconds > 0 ? Done : BadInput;
}

} // namespace

Command recordCommand()
{
    return {.name = "record",
            .inputs = "-o WAV",
            .summary = Cli::tr("Record a take, alone or while a guide plays."),
            .details = Cli::tr("The guide starts after a second, and the file is in her time. Recording ends "
                               "a second after her, or with Ctrl+C."),
            .example = "--guide guide.wav -o take.wav",
            .options = {outputOption(Cli::tr("A new WAV file.")),
                        {"guide", Cli::tr("The recording to play meanwhile."), "AUDIO"},
                        {"seconds", Cli::tr("Stop after this long."), "S"},
                        {"input", Cli::tr("The sound input. Default: the system’s."), "NAME"},
                        {"device", Cli::tr("The sound output. Default: the system’s."), "NAME"},
                        {"correction", Cli::tr("Latency beyond what the system reports. Default: 0."), "MS"},
                        {"measure", Cli::tr("Only measure that correction. The input must hear the output.")},
                        {"list", Cli::tr("Only list the inputs.")}},
            .run = runRecord};
}

} // namespace fushi::cli
