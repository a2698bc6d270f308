#include "app/cli/annotation_input.h"
#include "app/cli/annotation_output.h"
#include "app/cli/batch.h"
#include "app/cli/phone_model_options.h"
#include "app/cli/report_output.h"
#include "app/cli/studies/noh/noh_commands.h"
#include "app/cli/take_input.h"
#include "core/alignment/phone_set.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/text_decoding.h"
#include "core/formats/phones/phone_files.h"
#include "core/project/out_of_date.h"
#include "core/project/project_file.h"
#include "core/studies/noh/chant_alignment.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/melody_line.h"
#include "core/studies/noh/noh_report.h"
#include "core/studies/noh/noh_score.h"
#include "core/studies/noh/noh_study.h"
#include "core/studies/noh/noh_tiers.h"
#include "core/studies/noh/score_format.h"

namespace fushi::cli {
namespace {

constexpr std::array nohTableNames{"line", "notes", "movements", "score"};

Chant chantIn(const QString& path, const Arguments& arguments)
{
    if (extensionOf(path) != "txt")
        return readNohScore(path);
    Chant chant;
    const QString text = decodeText(readFile(path, megabyte));
    if (const KanaReading reading = setText(
            chant, text, arguments.has("historical") ? KanaSpelling::Historical : KanaSpelling::Modern);
        !reading.unread.empty())
        throw FileError(path, explainUnread(text, reading));
    return chant;
}

void useTimes(NohPhones& phones, const QString& path)
{
    const std::vector<TimedPhone> timed = readTimedPhones(path);
    for (int row = 0; row < std::max<std::ptrdiff_t>(phones.size(), std::ssize(timed)); ++row) {
        const std::string written = row < phones.size() ? phones[row].phone : "";
        const std::string found = row < std::ssize(timed) ? timed[row].name : "";
        if (written.empty() || (std::ranges::count(spellingsOf(found), written) == 0 &&
                                std::ranges::count(spellingsOf(written), found) == 0))
            throw FileError(path, Cli::tr("its phone %1 is %2, where the score has %3.")
                                      .arg(QString::number(row + 1), quoted(QString::fromStdString(found)),
                                           quoted(QString::fromStdString(written))));
        phones.change(row, [&](NohPhone& phone) { phone.span = timed[row].span; });
    }
}

void transcribe(const QString& input, const QString& output, const Arguments& arguments, Progress& progress)
{
    const bool mustAlign = !arguments.has("phones") && (arguments.has("score") || arguments.has("align"));
    OpenTake open = analysedTake(input, output, arguments,
                                 mustAlign ? AudioNeed::Always : AudioNeed::ForAnalysisOnly, progress);
    Take& take = open.take;
    if (arguments.has("score"))
        take.study<Chant>() = chantIn(arguments.text("score"), arguments);
    if (take.study<Chant>().phones.isEmpty() || !take.pitch || (mustAlign && !open.audio.source))
        throw FileError(input, Cli::tr("it needs a recording, and a score from --score."));
    if (arguments.has("phones")) {
        useTimes(take.study<Chant>().phones, arguments.text("phones"));
        take.study<Chant>().alignmentInputs.clear();
    }
    if (mustAlign) {
        const AlignedChant aligned =
            alignChant(take, open.audio.source,
                       arguments.has("model") || take.study<PhoneModelChoice>().path.isEmpty()
                           ? phoneModelFrom(arguments)
                           : phoneModelOf(take),
                       adaptationFrom(arguments), progress);
        if (aligned.hasFailed)
            throw FileError(input, aligned.remark);
        if (!aligned.remark.isEmpty())
            printRemark(input, aligned.remark);
        adoptAlignment(take, aligned);
        saveSingerIfAsked(aligned.singer, arguments);
    }
    if (!take.study<Chant>().isAligned())
        throw FileError(input, Cli::tr("its phones have no times yet. Use --align."));
    if (extensionOf(output) == "csv" && !arguments.has("table") &&
        MelodyLine(take.study<Chant>().phones, take.pitch).isEmpty())
        printRemark(input, Cli::tr("The score has no pitches, so there is no line."));
    if (isProjectFile(output)) {
        writeIntoProject(output, input, take);
    } else if (extensionOf(output) == "csv") {
        const QString table = nohTableNames[arguments.choice<int>("table", nohTableNames).value_or(0)];
        if (table == "score")
            writeAtomically(output, nohScoreTable(take.study<Chant>().phones));
        else
            writeResult(output, resultOn(nohReport({{}, {take}}), table), arguments);
    } else {
        printRemarks(input, sentencesOf(outOfDateIn({}, take, nohStudyName)));
        take.tiers = nohTiers(take.study<Chant>().phones);
        writeAnnotations(output, take, ExportFormat::Holds::Tiers);
    }
}

ExitStatus runNohTranscribe(const Arguments& arguments)
{
    return runBatch(arguments, {takeExtensions(), {"csv", "fushi", "textgrid", "eaf"}},
                    [&](const QString& input, const QString& output, Progress& progress) {
                        transcribe(input, output, arguments, progress);
                    });
}

} // namespace

Command nohTranscribeCommand()
{
    return {
        .name = "noh transcribe",
        .inputs = "AUDIO... --score CSV|TXT -o CSV|FUSHI|TEXTGRID|EAF|FOLDER",
        .summary = Cli::tr("Find the melody line of Noh chant from its score."),
        .details = Cli::tr("The score has a row for each phone: syllable, phone, pitch, pitch2, pitch3; a "
                           ".txt of kana has no pitches. Without --phones it is aligned first. "
                           "A project’s own score and times are used unless an option gives others. A "
                           "TextGrid gets the syllables and phones."),
        .example = "hagoromo.flac --score hagoromo.csv -o line.csv",
        .options =
            QList<QCommandLineOption>{
                outputOption(Cli::tr("The result, or a folder for several.")),
                formatOption(),
                {"score", Cli::tr("The score."), "FILE"},
                {"historical", Cli::tr("Read a .txt in the historical spelling.")},
                {"phones", Cli::tr("The phones’ times, in any format of labels."), "FILE"},
                {"align", Cli::tr("Align a project’s phones again. Its fixed boundaries stay.")},
                {"table", Cli::tr("What a table holds: line (default), notes, movements or score."), "NAME"},
            } +
            phoneModelOptions() + takeOptions(),
        .run = runNohTranscribe};
}

} // namespace fushi::cli
