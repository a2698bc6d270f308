#include "app/cli/command.h"
#include "app/cli/take_input.h"
#include "core/files/file_io.h"
#include "core/playback/recording.h"
#include "core/project/take_audio.h"
#include "core/signal/decibels.h"
#include "core/signal/progress.h"

#include <QJsonArray>
#include <QJsonObject>

#include <csignal>

namespace fushi::cli {
namespace {

RecordingState interruptibleRecording;

QJsonObject deviceList(const SoundDevices& devices)
{
    QJsonArray details;
    for (const SoundDevice& device : devices)
        details.append(QJsonObject{{"name", device.label},
                                   {"host_api", device.hostApi},
                                   {"direction", device.direction == SoundDirection::In ? "input" : "output"},
                                   {"default", device.isDefault}});
    return {{"inputs", QJsonArray::fromStringList(labelsOf(devices, SoundDirection::In))},
            {"outputs", QJsonArray::fromStringList(labelsOf(devices, SoundDirection::Out))},
            {"devices", details}};
}

std::vector<HeardPart> partsToPlay(const Arguments& arguments)
{
    std::vector<HeardPart> parts;
    Progress progress;
    for (const QString option : {"guide", "accompaniment"}) {
        const std::optional<double> db = arguments.number(option + "-level", {-40, 12});
        if (arguments.has(option))
            parts.push_back({.audio = recordingNamed(arguments.text(option), arguments, progress).audio,
                             .gain = dbToAmplitude(db.value_or(0))});
        else if (db)
            throw UsageError(Cli::tr("--%1-level needs --%1.").arg(option));
    }
    return parts;
}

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
        print(deviceList(input->findDevices()));
        return Done;
    }
    if (arguments.has("measure")) {
        print(QJsonObject{{"correction_ms", measureCorrectionMs(*input, order, interruptibleRecording)}});
        return Done;
    }
    order.path = arguments.output();
    if (extensionOf(order.path) != "wav")
        throw UsageError(Cli::tr("The output must end in .%1.").arg("wav"));
    order.guide = heardTogether(partsToPlay(arguments));
    // A wrong name is refused before any advice is given, even that of an output on which nothing is played.
    pairOfDevices(input->findDevices(), order.inputDevice,
                  order.guide || arguments.has("device") ? std::optional(order.outputDevice) : std::nullopt);
    if (order.guide && !arguments.has("correction"))
        printProblem(
            Cli::tr("The system may report too little latency, and the take would then be late. Run "
                    "record --measure once for these devices, and give its result as --correction."));
    std::signal(SIGINT, [](int) { interruptibleRecording.shouldStop = true; });
    const RecordingResult result = record(*input, order, interruptibleRecording);
    for (const QString& problem : result.problems)
        printProblem(problem);
    print(QJsonObject{{"duration_s", result.seconds},
                      {"latency_ms", 1000 * result.latencySeconds},
                      {"input", result.devices.input.label},
                      {"output", result.devices.output ? result.devices.output->label : QJsonValue()},
                      {"host_api", result.devices.input.hostApi}});
    return result.seconds > 0 && !result.isSilent ? Done : BadInput;
}

} // namespace

Command recordCommand()
{
    return {
        .name = "record",
        .inputs = "-o WAV",
        .summary = Cli::tr("Record a take, alone or while a guide and an accompaniment play."),
        .details = Cli::tr("What is played starts after a second, and the file is in its time. Recording "
                           "ends a second after it, or with Ctrl+C."),
        .example = "--guide guide.wav --accompaniment piano.wav -o take.wav",
        .options = {outputOption(Cli::tr("A new WAV file.")),
                    {"guide", Cli::tr("The voice to play meanwhile."), "AUDIO"},
                    {"accompaniment",
                     Cli::tr("The accompaniment to play meanwhile. It starts with the guide."), "AUDIO"},
                    {"guide-level", Cli::tr("The guide’s level. Default: 0."), "DB"},
                    {"accompaniment-level", Cli::tr("The accompaniment’s level. Default: 0."), "DB"},
                    {"seconds", Cli::tr("Stop after this long."), "S"},
                    {"input", Cli::tr("The sound input, as --list names it. Default: the system’s."), "NAME"},
                    {"device", Cli::tr("The sound output, of the input’s host API. Default: that API’s own."),
                     "NAME"},
                    {"correction", Cli::tr("Latency beyond what the system reports. Default: 0."), "MS"},
                    {"measure", Cli::tr("Only measure that correction. The input must hear the output.")},
                    {"list", Cli::tr("Only list the inputs and the outputs.")}},
        .run = runRecord};
}

} // namespace fushi::cli
