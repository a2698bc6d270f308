#include "app/cli/annotation_input.h"

#include "core/files/file_error.h"
#include "core/formats/imports.h"

namespace fushi::cli {
namespace {

template <typename Part>
const Part& chosenPart(const std::vector<Part>& parts, int likeliest, const QString& option,
                       const QString& path, const Arguments& arguments)
{
    QStringList names;
    std::ranges::transform(parts, std::back_inserter(names), &Part::name);
    if (arguments.has(option))
        return parts[indexNamedBy(option, names, path, arguments)];
    if (parts.size() > 1)
        printRemark(path, Cli::tr("Part %1 of %2, %3, was taken; --%4 chooses another.")
                              .arg(QString::number(likeliest + 1), QString::number(parts.size()),
                                   quoted(names[likeliest]), option));
    return parts[likeliest];
}

void tellOfGuesses(const QString& path, const FileContent& content, const ReadOptions& answers)
{
    for (const Doubt& doubt : content.doubts) {
        if (answers.contains(doubt.key))
            continue;
        QStringList others;
        std::ranges::transform(doubt.choices, std::back_inserter(others), &Doubt::Choice::key);
        const QString guess = others.takeAt(doubt.chosen);
        printRemark(path, Cli::tr("It was read with --%1 %2, which is a guess. The other choices: %3.")
                              .arg(doubt.key, guess, others.join(", ")));
    }
    if (!content.table || !content.table->leavesColumnsOut || answers.contains("roles"))
        return;
    QStringList taken;
    for (const TableOutline::Column& column : content.table->columns)
        taken << content.table->roles[column.role].key;
    QStringList possible;
    std::ranges::transform(content.table->roles, std::back_inserter(possible), &Doubt::Choice::key);
    printRemark(path, Cli::tr("It was read with --roles=%1. A column can be: %2.")
                          .arg(taken.join(u','), possible.mid(1).join(", ")));
}

} // namespace

QList<QCommandLineOption> tableOptions()
{
    return {
        {"encoding", Cli::tr("The text’s encoding, such as Shift_JIS, EUC-JP or windows-1252."), "NAME"},
        {"sheet", Cli::tr("For a workbook: the sheet’s name. Default: the first with a table."), "NAME"},
        {"roles",
         Cli::tr("What a table’s columns are, in their order, with - for one to leave out; or only some, as "
                 "in Ton=pitch."),
         "LIST"},
    };
}

QList<QCommandLineOption> doubtOptions()
{
    return tableOptions() +
           QList<QCommandLineOption>{
               {"time-unit",
                Cli::tr("For times whose unit is not named: s, ms, 100ns, or 44100 or 48000 for samples."),
                "UNIT"},
               {"pitch-unit",
                Cli::tr("For a table’s pitch: hz, midi, cents (A4 is 6900), cents-c0, cents-a4, cents-55 or "
                        "cents-10; or helmholtz, for names in which a1 is 440 Hz."),
                "UNIT"},
               {"columns",
                Cli::tr("For a table without a header: notes, tony-notes, pyin-notes, aubio-notes, pitch, "
                        "labels, regions, lengths, values or points."),
                "NAME"},
               {"confidence",
                Cli::tr("For a pitch track: the confidence below which a frame is unvoiced. 0, 0.25, or 0.5 "
                        "to 0.9 in tenths."),
                "X"},
               {"repeats",
                Cli::tr("For MusicXML: once, or played. Default: played if it has a da capo or dal segno."),
                "NAME"},
               {"verse", Cli::tr("For MusicXML: the verse whose lyrics are taken. Default: 1."), "N"},
           };
}

QCommandLineOption notePartOption()
{
    return {
        "part",
        Cli::tr("The part of notes, by its name or its number from 1. Default: the likeliest to be sung."),
        "PART"};
}

QCommandLineOption pitchPartOption()
{
    return {"pitch-part", Cli::tr("The pitch track, by its name or its number from 1. Default: the first."),
            "PART"};
}

ReadOptions readOptionsIn(const Arguments& arguments)
{
    ReadOptions answers;
    for (const QCommandLineOption& option : doubtOptions()) {
        if (const QString key = option.names().front(); arguments.isGiven(key))
            answers[key] = arguments.text(key);
    }
    return answers;
}

FileContent readTelling(const QString& path, const ReadOptions& answers,
                        const std::function<void(Reading&)>& read)
{
    try {
        FileContent content = readFileWith(path, answers, read);
        tellOfGuesses(path, content, answers);
        printRemarks(path, content.remarks);
        return content;
    } catch (const UnclearFile& unclear) {
        // A wrong guess may be the cause.
        tellOfGuesses(path, unclear.questions(), answers);
        throw;
    }
}

FileContent readAnnotations(const QString& path, const ReadOptions& answers)
{
    return readTelling(path, answers, readAnyFormat);
}

FileContent readAnnotations(const QString& path, const Arguments& arguments)
{
    return readAnnotations(path, readOptionsIn(arguments));
}

void printRemark(const QString& path, const QString& sentence)
{
    printProblem(describe(FileError(path, sentence)));
}

void printRemarks(const QString& path, const QStringList& sentences)
{
    for (const QString& sentence : sentences)
        printRemark(path, sentence);
}

int indexNamedBy(const QString& option, const QStringList& names, const QString& path,
                 const Arguments& arguments)
{
    const QString wanted = arguments.text(option);
    const qsizetype index = names.contains(wanted) ? names.indexOf(wanted) : qsizetype{wanted.toInt()} - 1;
    if (index < 0 || index >= names.size())
        throw FileError(
            path, Cli::tr("--%1 %2 names none of these: %3.").arg(option, quoted(wanted), names.join(", ")));
    return static_cast<int>(index);
}

Tier tierNamedBy(const QString& option, const std::vector<Tier>& tiers, const QString& path,
                 const Arguments& arguments)
{
    QStringList names;
    for (const Tier& tier : tiers)
        names << QString::fromStdString(tier.name);
    return tiers[indexNamedBy(option, names, path, arguments)];
}

const NotePart& chosenNotes(const FileContent& content, const QString& path, const QString& option,
                            const Arguments& arguments)
{
    if (content.noteParts.empty())
        throw FileError(path, Cli::tr("it holds no notes."));
    return chosenPart(content.noteParts, likeliestNotePart(content), option, path, arguments);
}

Take takeOfScore(const FileContent& content, const QString& path, const Arguments& arguments)
{
    const QString option = "part"; // GCC would take a temporary here for what is returned
    const NotePart& part = chosenNotes(content, path, option, arguments);
    printRemarks(path, remarksOnScoreOf(part));
    Take take;
    importNotes(take, part);
    return take;
}

void adoptScore(Take& take, const Take& from)
{
    take.score = from.score;
    take.notation.adopt(from.notation.written ? *from.notation.written : WrittenFrame());
}

PitchCurve chosenCurve(const FileContent& content, const QString& path, const Arguments& arguments,
                       const QString& option)
{
    if (content.pitchParts.empty())
        throw FileError(path, Cli::tr("it holds no pitch track."));
    return chosenPart(content.pitchParts, 0, option, path, arguments).curve;
}

Take readScore(const QString& path, const Arguments& arguments)
{
    return takeOfScore(readAnnotations(path, arguments), path, arguments);
}

std::vector<TimedPhone> readTimedPhones(const QString& path)
{
    return timedPhonesIn(readAnnotations(path, ReadOptions()).tiers, path);
}

PitchCurve readPitchCurve(const QString& path, const Arguments& arguments)
{
    return chosenCurve(readAnnotations(path, arguments), path, arguments);
}

} // namespace fushi::cli
