#include "app/cli/annotation_input.h"
#include "app/cli/labelled_recordings.h"
#include "app/cli/progress_line.h"
#include "core/alignment/phone_set.h"
#include "core/alignment/trainer.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/formats/phones/htk_model.h"
#include "core/formats/phones/phone_files.h"
#include "core/project/take_audio.h"

namespace fushi::cli {
namespace {

enum class TrainedFeatures { Envelope, Mfcc };
constexpr std::array trainedFeatureNames{"envelope", "mfcc"};

TrainingRecording trainingRecordingOf(const LabelledRecording& files)
{
    TrainingRecording recording{[path = files.audio] {
                                    Progress unwatched;
                                    const MonoAudio audio =
                                        takeOfRecording(path, allChannels, unwatched).audio;
                                    printRemarks(path, audio.remarks);
                                    return audio.source;
                                },
                                {},
                                {}};
    if (extensionOf(files.labels) == "txt")
        recording.text = readPhoneText(files.labels);
    else
        recording.timed = readTimedPhones(files.labels);
    for (const TimedPhone& phone : recording.timed) {
        if (phone.name.find('"') != std::string::npos)
            throw FileError(files.labels, Cli::tr("a phone’s name cannot have a quotation mark."));
    }
    return recording;
}

ExitStatus runTrain(const Arguments& arguments)
{
    const QString output = arguments.output();
    if (extensionOf(output) != "hmm")
        throw UsageError(Cli::tr("The output must end in .%1.").arg("hmm"));
    TrainingOptions options;
    options.mostGaussians =
        static_cast<int>(arguments.number("gaussians", {1, 256}).value_or(options.mostGaussians));
    options.variants = static_cast<int>(arguments.number("variants", {0, 32}).value_or(options.variants));
    if (arguments.choice<TrainedFeatures>("features", trainedFeatureNames) == TrainedFeatures::Mfcc)
        options.features = {.isMfcc = true, .hasEnergy = true, .dropsEnergy = true, .deltaOrders = 1};
    std::vector<TrainingRecording> recordings;
    for (const LabelledRecording& files :
         labelledRecordings(arguments, {"lab", "TextGrid", "txt"}, Subfolders::Search))
        recordings.push_back(trainingRecordingOf(files));

    ProgressLine line(1);
    const PhoneModel model = trainPhoneModel(recordings, options, line.progressOf(0));
    line.finish(0);
    if (!model.find(pausePhone) || model.phones.size() < 2)
        throw FileError(arguments.inputs().front(),
                        Cli::tr("the recordings must have both singing and pauses."));
    writeAtomically(output, phoneModelText(model));
    return Done;
}

} // namespace

Command trainCommand()
{
    return {
        .name = "train",
        .inputs = "FOLDER... -o HMM",
        .summary = Cli::tr("Train a phone model on labelled recordings."),
        .details = Cli::tr("Each recording, in the folders or below them, needs a .lab or .TextGrid of timed "
                           "phones beside it, or a .txt of kana or phones. Timed ones set the "
                           "conventions for the boundaries. The vocoder sings each recording again at other "
                           "pitches, tract lengths and tempi, with vibrato. The model is HTK text."),
        .example = "corpus -o singers.hmm",
        .options =
            {
                outputOption(Cli::tr("The model.")),
                {"gaussians", Cli::tr("The most in one state. Default: 32."), "N"},
                {"variants",
                 Cli::tr("How many times a timed recording is sung again; an untimed one half as often. "
                         "Default: 2."),
                 "N"},
                {"features",
                 Cli::tr("envelope (default), or mfcc for a model that HTK and Julius can use too."), "NAME"},
            },
        .run = runTrain};
}

} // namespace fushi::cli
