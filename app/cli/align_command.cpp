#include "app/cli/annotation_input.h"
#include "app/cli/labelled_recordings.h"
#include "app/cli/phone_model_options.h"
#include "app/cli/progress_line.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/formats/phones/phone_files.h"
#include "core/separation/separation.h"
#include "core/signal/parallel.h"

#include <QDir>

namespace fushi::cli {
namespace {

struct Heard {
    LabelledRecording files;
    double seconds = 0;
    Utterance utterance{};
};

Heard listenTo(const LabelledRecording& files, const PhoneModel& model, const Arguments& arguments,
               Progress& progress)
{
    std::vector<WrittenPhone> text = readPhoneText(files.labels);
    if (const QString unknown = explainUnknownPhone(text, model); !unknown.isEmpty())
        throw FileError(files.labels, unknown);
    const OpenTake open = analysedTake(files.audio, {}, arguments, AudioNeed::Always, progress);
    const double seconds = open.audio.source->durationSeconds();
    if (!open.take.pitch->medianF0Hz({0, seconds}))
        throw FileError(files.audio, Cli::tr("it has no singing."));
    progress.expect(seconds * (1 + alignmentWorkPerSecond(adaptationFrom(arguments))));
    return {
        files,
        seconds,
        {featuresOf(*voiceIn(open.audio.source, open.take.pitch), *open.take.pitch, model.features, progress),
         std::move(text)}};
}

void writeLabels(const Heard& heard, const Utterance& utterance, const QString& path)
{
    if (utterance.aligned.empty())
        throw FileError(heard.files.labels, Cli::tr("its %1 phones cannot fit the %2 s of the recording.")
                                                .arg(utterance.text.size())
                                                .arg(heard.seconds, 0, 'f', 2));
    std::vector<TimedPhone> phones;
    for (std::size_t index = 0; index < utterance.text.size(); ++index)
        phones.push_back({utterance.text[index].name, utterance.aligned[index].span});
    writeAtomically(path, phoneLabels(phones, heard.seconds));
    if (isMismatch(utterance.aligned))
        printRemark(heard.files.labels,
                    Cli::tr("The text fits the recording poorly, and may not be what is sung."));
}

/// Reports a failure, and returns false for it.
bool succeeds(ProgressLine& line, const std::function<void()>& work)
{
    try {
        work();
        return true;
    } catch (const FileError& error) {
        line.printProblem(describe(error));
        return false;
    }
}

ExitStatus runAlign(const Arguments& arguments)
{
    const QDir folder(arguments.output());
    const std::vector<LabelledRecording> recordings =
        labelledRecordings(arguments, {"txt"}, Subfolders::Skip);
    const PhoneModel model = phoneModelFrom(arguments);
    if (!folder.mkpath("."))
        throw FileError(folder.path(), Cli::tr("this folder cannot be made."));
    ProgressLine line(1);
    std::vector<Heard> heard(recordings.size());
    forEachInParallel(static_cast<int>(heard.size()), [&](int index) {
        succeeds(line,
                 [&] { heard[index] = listenTo(recordings[index], model, arguments, line.progressOf(0)); });
    });
    bool isWhole = std::erase_if(heard, [](const Heard& one) { return one.utterance.text.empty(); }) == 0;

    std::vector<Utterance> utterances;
    utterances.reserve(heard.size());
    for (Heard& one : heard)
        utterances.push_back(std::move(one.utterance));
    centreOnSinger(utterances, model.features);
    const PhoneModel adapted =
        alignUtterances(utterances, model, adaptationFrom(arguments), line.progressOf(0));
    line.finish(0);
    QStringList written;
    for (std::size_t index = 0; index < heard.size(); ++index) {
        const QString path = folder.filePath(QFileInfo(heard[index].files.audio).completeBaseName() + ".lab");
        isWhole &= succeeds(line, [&] {
            if (written.contains(path, Qt::CaseInsensitive))
                throw FileError(heard[index].files.audio, Cli::tr("another recording has the same name."));
            writeLabels(heard[index], utterances[index], path);
        });
        written << path;
    }
    if (!heard.empty())
        saveSingerIfAsked(adapted, arguments);
    return isWhole ? Done : BadInput;
}

} // namespace

Command alignCommand()
{
    return {.name = "align",
            .inputs = "FOLDER|AUDIO... -o FOLDER",
            .summary = Cli::tr("Find the time of each phone of a known text."),
            .details = Cli::tr("Each recording needs a .txt beside it, of kana or romaji, or of phones "
                               "between spaces. It gets a .lab of start, end and phone, in seconds. "
                               "The phones keep their spelling; pauses are found, and written sil. All the "
                               "recordings are taken to be one singer’s, and the model adapts to him."),
            .example = "phrases --save-singer shite.hmm -o labels",
            .options = QList<QCommandLineOption>{outputOption(Cli::tr("The folder for the labels."))} +
                       phoneModelOptions() + takeOptions(),
            .run = runAlign};
}

} // namespace fushi::cli
