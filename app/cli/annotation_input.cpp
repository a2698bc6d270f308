#include "app/cli/annotation_input.h"

#include "core/files/file_error.h"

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

} // namespace

QList<QCommandLineOption> doubtOptions()
{
    return {
        {"encoding", Cli::tr("The text’s encoding, such as Shift_JIS, EUC-JP or windows-1252."), "NAME"},
        {"time-unit",
         Cli::tr("For times whose unit is not named: s, ms, 100ns, or 44100 or 48000 for samples."), "UNIT"},
        {"pitch-unit", Cli::tr("For a table’s pitch: hz or midi."), "UNIT"},
        {"columns",
         Cli::tr("For a table without a header: notes, tony-notes, pitch, labels, regions or points."),
         "NAME"},
        {"repeats", Cli::tr("For MusicXML: once (default), or played."), "NAME"},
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

FileContent readAnnotations(const QString& path, const Arguments& arguments)
{
    ReadOptions answers;
    for (const QCommandLineOption& option : doubtOptions()) {
        if (const QString key = option.names().front(); arguments.has(key))
            answers[key] = arguments.text(key);
    }
    FileContent content = readContent(path, answers);
    for (const Doubt& doubt : content.doubts) {
        if (answers.contains(doubt.key))
            continue;
        QStringList others;
        std::ranges::transform(doubt.choices, std::back_inserter(others), &Doubt::Choice::key);
        const QString guess = others.takeAt(doubt.chosen);
        printRemark(path, Cli::tr("It was read with --%1 %2, which is a guess. The other choices: %3.")
                              .arg(doubt.key, guess, others.join(", ")));
    }
    printRemarks(path, content.remarks);
    return content;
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

Score chosenScore(const FileContent& content, const QString& path, const Arguments& arguments)
{
    const NotePart& part = chosenNotes(content, path, "part", arguments);
    printRemarks(path, remarksOnScoreOf(part));
    return scoreOf(part);
}

PitchCurve chosenCurve(const FileContent& content, const QString& path, const Arguments& arguments,
                       const QString& option)
{
    if (content.pitchParts.empty())
        throw FileError(path, Cli::tr("it holds no pitch track."));
    return chosenPart(content.pitchParts, 0, option, path, arguments).curve;
}

Score readScore(const QString& path, const Arguments& arguments)
{
    return chosenScore(readAnnotations(path, arguments), path, arguments);
}

PitchCurve readPitchCurve(const QString& path, const Arguments& arguments)
{
    return chosenCurve(readAnnotations(path, arguments), path, arguments);
}

} // namespace fushi::cli
