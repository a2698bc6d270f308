#include "app/cli/annotation_input.h"
#include "app/cli/annotation_output.h"
#include "app/cli/batch.h"
#include "app/cli/phone_model_options.h"
#include "app/cli/report_output.h"
#include "app/cli/studies/noh/noh_commands.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/number_text.h"
#include "core/files/text_decoding.h"
#include "core/formats/phones/phone_files.h"
#include "core/project/out_of_date.h"
#include "core/project/project_file.h"
#include "core/studies/noh/chant_alignment.h"
#include "core/studies/noh/given_labels.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/melody_line.h"
#include "core/studies/noh/noh_report.h"
#include "core/studies/noh/noh_score.h"
#include "core/studies/noh/noh_study.h"
#include "core/studies/noh/noh_tiers.h"
#include "core/studies/noh/score_format.h"

namespace fushi::cli {
namespace {

constexpr std::array nohTableNames{"line", "notes", "movements", "score", "centred", "phones"};

Chant chantIn(const QString& path, const Arguments& arguments)
{
    if (extensionOf(path) != "txt")
        return readTableWith(path, readOptionsIn(arguments), readNohScore);
    Chant chant;
    const QString text = decodeText(readFile(path, megabyte));
    if (const Libretto reading = setText(
            chant, text, arguments.has("historical") ? KanaSpelling::Historical : KanaSpelling::Modern);
        !reading.unread.empty())
        throw FileError(path, explainUnread(text, reading.unread));
    QStringList guesses;
    for (const IndexRange rows : syllablesOf(chant.phones, {0, chant.phones.size()})) {
        const NohPhone& first = chant.phones[rows.first];
        if (first.printed.isGuessed)
            guesses << QString::fromStdString(first.syllable + "=" + first.phone +
                                              (rows.count() > 1 ? chant.phones[rows.end - 1].phone : ""));
    }
    if (!guesses.isEmpty())
        printRemark(path, Cli::tr("These readings are guesses, from the old spelling or a repeat mark: %1.")
                              .arg(guesses.join(u' ')));
    return chant;
}

void useTimes(Chant& chant, const QString& path, bool mayDiffer)
{
    const std::vector<TimedPhone> labels = readTimedPhones(path);
    if (chant.phones.isEmpty())
        chant = chantOfLabels(labels);
    const LabelledPhones labelled = withTimesOf(chant.phones, labels);
    if (!labelled.difference.isEmpty() && (!mayDiffer || labelled.matchedCount == 0))
        throw FileError(path, labelled.difference);
    if (labelled.matchedCount < labelled.labelCount)
        printRemark(path, Cli::tr("%1 of its %2 labels are not in the text, and are left out.")
                              .arg(labelled.labelCount - labelled.matchedCount)
                              .arg(labelled.labelCount));
    adoptLabels(chant, labelled);
}

/// The option's pairs of numbers, as in 1=13,40=21.5.
std::vector<std::pair<double, double>> pairsOf(const Arguments& arguments, const QString& option,
                                               QChar between)
{
    std::vector<std::pair<double, double>> pairs;
    for (const QString& pair : arguments.text(option).split(u',', Qt::SkipEmptyParts)) {
        const std::optional<double> first = parseNumber(pair.section(between, 0, 0), DecimalMark::Point);
        const std::optional<double> second = parseNumber(pair.section(between, 1), DecimalMark::Point);
        if (!first || !second || !limits::seconds.holds(*first) || !limits::seconds.holds(*second))
            throw UsageError(Cli::tr("--%1 takes pairs such as %2, not %3.")
                                 .arg(option, "1" + QString(between) + "13", quoted(pair)));
        pairs.emplace_back(*first, *second);
    }
    return pairs;
}

/// Makes the corrections that the options ask for, and returns what is then to be aligned.
AlignmentScope correctedScope(Take& take, const QString& input, const Arguments& arguments)
{
    Chant& chant = take.study<Chant>();
    for (const auto& [fromSeconds, toSeconds] : pairsOf(arguments, "not-in-text", u'-'))
        setStretch<OtherSound>(chant.otherSound, TimeSpan::between(fromSeconds, toSeconds),
                               OtherSound::Marked);
    for (const auto& [number, seconds] : pairsOf(arguments, "fix", u'=')) {
        if (number < 1 || number > chant.phones.size())
            throw FileError(input, Cli::tr("its Noh score has no row %1.").arg(number));
        const PhoneEdge edge{static_cast<int>(number) - 1, true};
        if (const QString refusal = explainNoRoom(chant.phones, edge, seconds, take.durationSeconds());
            !refusal.isEmpty())
            throw FileError(input, refusal);
        moveBoundary(chant.phones, edge, seconds, take.durationSeconds());
    }
    if (arguments.has("phrase"))
        return scopeOfPhrase(chant.phones, chosenPhrase(chant.phones, input, arguments).first);
    return arguments.has("from") || arguments.has("to") ? scopeOfSelection(chant.phones, arguments.span())
                                                        : scopeOfAll(chant.phones);
}

void alignTake(OpenTake& open, const QString& input, const Arguments& arguments, Progress& progress)
{
    Take& take = open.take;
    const AlignmentScope scope = correctedScope(take, input, arguments);
    const bool hasOwnModel = !arguments.has("model") && !take.study<PhoneModelChoice>().path.isEmpty();
    const AlignedChant aligned =
        alignChant(take, open.audio.source, hasOwnModel ? phoneModelOf(take) : phoneModelFrom(arguments),
                   adaptationFrom(arguments), scope, progress);
    if (!aligned.failure.isEmpty())
        throw FileError(input, aligned.failure);
    if (const QString remark = explainDoubtfulPhrases(aligned.chant.phones, scope.rows); !remark.isEmpty())
        printRemark(input, remark);
    adoptAlignment(take, aligned);
    saveSingerIfAsked(aligned.singers[singerAt(aligned.chant.phones, scope.rows.first)], arguments);
}

void transcribe(const QString& input, const QString& output, const Arguments& arguments, Progress& progress)
{
    const bool mustAlign =
        (arguments.has("score") && !arguments.has("phones")) ||
        std::ranges::any_of(QStringList{"align", "from", "to", "phrase", "fix", "not-in-text"},
                            [&](const QString& option) { return arguments.has(option); });
    OpenTake open = analysedTake(input, output, arguments,
                                 mustAlign ? AudioNeed::Always : AudioNeed::ForAnalysisOnly, progress);
    Take& take = open.take;
    if (arguments.has("score"))
        take.study<Chant>() = chantIn(arguments.text("score"), arguments);
    if (arguments.has("phones"))
        useTimes(take.study<Chant>(), arguments.text("phones"), mustAlign);
    if (take.study<Chant>().phones.isEmpty() || !take.pitch || (mustAlign && !open.audio.source))
        throw FileError(input, Cli::tr("it needs a recording, and a score from --score."));
    if (mustAlign)
        alignTake(open, input, arguments, progress);
    if (!take.study<Chant>().isAligned())
        throw FileError(input, Cli::tr("its phones have no times yet. Use --align."));
    if (isTablePath(output) && !arguments.has("table") &&
        MelodyLine(take.study<Chant>().phones, take.pitch).isEmpty())
        printRemark(input, Cli::tr("The score has no pitches, so there is no line."));
    if (isProjectFile(output)) {
        writeIntoProject(output, input, take);
    } else if (isTablePath(output)) {
        const QString table = nohTableNames[arguments.choice<int>("table", nohTableNames).value_or(0)];
        if (table == "score")
            writeTable(output, nohScoreTable(take.study<Chant>().phones));
        else
            writeResult(output,
                        resultOn(nohReport({{}, {take}}, {0, take.study<Chant>().phones.size()}), table),
                        arguments);
    } else {
        printRemarks(input, sentencesOf(outOfDateIn({}, take, nohStudyName)));
        take.tiers = nohTiers(take.study<Chant>());
        writeAnnotations(output, take, ExportFormat::Holds::Tiers, arguments);
    }
}

ExitStatus runNohTranscribe(const Arguments& arguments)
{
    return runBatch(arguments, {takeExtensions(), {"csv", "xlsx", "fushi", "textgrid", "eaf"}},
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
                           ".txt of the libretto has no pitches. Without --phones it is aligned first. "
                           "A project’s own score and times are used unless an option gives others. A "
                           "TextGrid gets the syllables and phones."),
        .example = "hagoromo.flac --score hagoromo.csv -o line.csv",
        .options =
            QList<QCommandLineOption>{
                outputOption(Cli::tr("The result, or a folder for several.")),
                formatOption(),
                {"score", Cli::tr("The score."), "FILE"},
                {"historical", Cli::tr("Read a .txt in the historical spelling.")},
                {"phones",
                 Cli::tr("The phones’ times, in any format of labels. With --align they may be of some "
                         "phones only, or of syllables."),
                 "FILE"},
                {"align", Cli::tr("Align a project’s phones again. Its fixed boundaries stay.")},
                {"from", Cli::tr("Align only after this time."), "S"},
                {"to", Cli::tr("Align only before this time."), "S"},
                {"phrase", Cli::tr("Align only this phrase, between its neighbours."), "N"},
                {"fix", Cli::tr("Fix the starts of these rows, and align the rest: 1=13,40=21.5."),
                 "ROW=S,…"},
                {"not-in-text", Cli::tr("Keep all phones out of these stretches, and align: 0-12.2,80-95."),
                 "S-S,…"},
                {"table",
                 Cli::tr("What a table holds: line (default), notes, movements, centred, phones or score."),
                 "NAME"},
            } +
            phoneModelOptions() + takeOptions() + tableOptions(),
        .run = runNohTranscribe};
}

} // namespace fushi::cli
