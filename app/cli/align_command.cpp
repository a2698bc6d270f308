#include "app/cli/annotation_input.h"
#include "app/cli/labelled_recordings.h"
#include "app/cli/phone_model_options.h"
#include "app/cli/progress_line.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/table_writer.h"
#include "core/formats/phones/phone_files.h"
#include "core/project/choice_names.h"
#include "core/separation/separation.h"
#include "core/signal/parallel.h"

#include <QDir>

#include <map>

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
    const TimeSpan span = arguments.span();
    if (!open.take.pitch->medianF0Hz(span.clampedTo({0, seconds})))
        throw FileError(files.audio, Cli::tr("it has no singing."));
    progress.expect(seconds * (1 + alignmentWorkPerSecond(adaptationFrom(arguments))));
    return {
        files,
        seconds,
        {featuresOf(*voiceIn(open.audio.source, open.take.pitch), *open.take.pitch, model.features, progress),
         std::move(text),
         Leeway::UnsungPhrases,
         {{0, span.startSeconds}, {span.endSeconds, limits::seconds.most}}}};
}

TableWriter alignmentTable(const Utterance& utterance)
{
    TableWriter table({"start_s", "end_s", "phone", "phrase", "mark"});
    int phrase = 0;
    for (std::size_t index = 0; index < utterance.text.size(); ++index) {
        const auto [span, doubt] = utterance.aligned[index];
        phrase += utterance.text[index].startsPhrase ? 1 : 0;
        for (const double seconds : {span.startSeconds, span.endSeconds})
            table.number(doubt == PhoneDoubt::Unsung ? NAN : seconds, 4);
        table.text(QString::fromStdString(utterance.text[index].name))
            .number(phrase, 0)
            .text(nameAmong(phoneDoubtNames, doubt))
            .endRow();
    }
    return table;
}

void remarkOnPhrases(const QString& path, const Utterance& utterance)
{
    std::map<PhoneDoubt, QStringList> numbers;
    int number = 0;
    for (const IndexRange phrase : phrasesOf(utterance.text))
        numbers[utterance.aligned[phrase.first].doubt] << QString::number(++number);
    if (numbers.contains(PhoneDoubt::Unsung))
        printRemark(path, Cli::tr("These phrases were not found, and their phones have no length: %1.")
                              .arg(numbers[PhoneDoubt::Unsung].join(", ")));
    if (numbers.contains(PhoneDoubt::Phrase))
        printRemark(path, Cli::tr("These phrases fit the recording poorly, and may not be what is sung: %1.")
                              .arg(numbers[PhoneDoubt::Phrase].join(", ")));
}

void writeLabels(const Heard& heard, const Utterance& utterance, const QString& path)
{
    if (utterance.aligned.empty())
        throw FileError(heard.files.labels, Cli::tr("its %1 phones cannot fit the %2 s of the recording.")
                                                .arg(utterance.text.size())
                                                .arg(heard.seconds, 0, 'f', 2));
    std::vector<TimedPhone> phones;
    phones.reserve(utterance.text.size());
    for (std::size_t index = 0; index < utterance.text.size(); ++index)
        phones.push_back({utterance.text[index].name, utterance.aligned[index].span});
    writeAtomically(path, isTablePath(path) ? alignmentTable(utterance).bytesFor(path)
                                            : phoneLabels(phones, heard.seconds));
    remarkOnPhrases(heard.files.labels, utterance);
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
    constexpr std::array formats{"lab", "csv", "xlsx"};
    const QString extension = QString(".") + formats[arguments.choice<int>("format", formats).value_or(0)];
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
    const std::vector<PhoneModel> singers =
        alignUtterances(utterances, {model}, adaptationFrom(arguments), line.progressOf(0));
    line.finish(0);
    QStringList written;
    for (std::size_t index = 0; index < heard.size(); ++index) {
        const QString path =
            folder.filePath(QFileInfo(heard[index].files.audio).completeBaseName() + extension);
        isWhole &= succeeds(line, [&] {
            if (written.contains(path, Qt::CaseInsensitive))
                throw FileError(heard[index].files.audio, Cli::tr("another recording has the same name."));
            writeLabels(heard[index], utterances[index], path);
        });
        written << path;
    }
    if (!heard.empty())
        saveSingerIfAsked(singers.front(), arguments);
    return isWhole ? Done : BadInput;
}

} // namespace

Command alignCommand()
{
    return {.name = "align",
            .inputs = "FOLDER|AUDIO... -o FOLDER",
            .summary = Cli::tr("Find the time of each phone of a known text."),
            .details = Cli::tr(
                "Each recording needs a .txt beside it: a libretto as it is printed, kana, romaji, or phones "
                "between spaces. It gets a .lab of start, end and phone, in seconds. The phones keep their "
                "spelling; pauses, and sound that is not in the text, are written sil. The first role of "
                "each text is taken to be one singer, and so is the second; the model adapts to each."),
            .example = "phrases --save-singer shite.hmm -o labels",
            .options =
                QList<QCommandLineOption>{
                    outputOption(Cli::tr("The folder for the labels.")),
                    {"format", Cli::tr("lab (default); or csv or xlsx, which mark what is doubtful."), "EXT"},
                    {"from", Cli::tr("Look for the text only after this time."), "S"},
                    {"to", Cli::tr("Look for the text only before this time."), "S"}} +
                phoneModelOptions() + takeOptions(),
            .run = runAlign};
}

} // namespace fushi::cli
