#include "app/cli/annotation_input.h"
#include "app/cli/paired_files.h"
#include "app/cli/report_output.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/formats/annotation_files.h"
#include "core/project/project_file.h"
#include "core/project/study.h"
#include "core/reports/agreement_report.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace fushi::cli {
namespace {

/// One side of a comparison. Notes are kept as the file has them, chords and overlaps too.
struct Annotation {
    std::optional<std::vector<Note>> notes;
    std::optional<PitchCurve> pitch;
    std::vector<Tier> tiers;
};

Annotation annotationOf(const Take& take)
{
    Annotation annotation{
        take.score.isEmpty() ? std::nullopt : std::optional(take.score.toVector()), {}, take.tiers};
    for (const auto tiersOfStudy : ofStudies(&Study::tiers))
        std::ranges::move(tiersOfStudy(take), std::back_inserter(annotation.tiers));
    if (const Shared<PitchTrack> track = take.correctedPitch()) {
        std::vector<PitchPoint> points(track->frames.size());
        for (int frame = 0; frame < track->frameCount(); ++frame)
            points[frame] = {track->timeOf(frame), track->frames[frame].f0Hz};
        annotation.pitch.emplace(std::move(points));
    }
    return annotation;
}

/// `prefix` starts the names of the options that choose among this side's takes and parts.
Annotation annotationIn(const QString& path, const QString& prefix, const Arguments& arguments)
{
    const QString takeOption = arguments.has(prefix + "take") ? prefix + "take" : "take";
    Annotation annotation;
    if (isProjectFile(path)) {
        const Project project = readProject(path);
        annotation = annotationOf(
            takeNamed(arguments.has(takeOption) ? arguments.text(takeOption) : "1", project, path));
    } else {
        const FileContent content = readAnnotations(path, arguments);
        if (content.studyPart)
            throw FileError(path,
                            Cli::tr("a %1 has no times to compare.").arg(content.studyPart->format->name()));
        if (!content.noteParts.empty())
            annotation.notes = chosenNotes(content, path, prefix + "part", arguments).notes;
        if (!content.pitchParts.empty())
            annotation.pitch = chosenCurve(content, path, arguments, prefix + "pitch-part");
        annotation.tiers = content.tiers;
    }
    if (arguments.has(prefix + "tier"))
        annotation.tiers = {tierNamedBy(prefix + "tier", annotation.tiers, path, arguments)};
    return annotation;
}

/// Tiers of the same name or, if there are none, the first of each.
void compareTiers(Agreement& agreement, const FilePair& files, const std::vector<Tier>& reference,
                  std::vector<Tier> others, double windowSeconds)
{
    if (reference.empty() || others.empty())
        return;
    QStringList leftOut;
    const bool sharesNames =
        std::ranges::find_first_of(reference, others, {}, &Tier::name, &Tier::name) != reference.end();
    for (const Tier& tier : reference) {
        const auto other = sharesNames               ? std::ranges::find(others, tier.name, &Tier::name)
                           : agreement.tiers.empty() ? others.begin()
                                                     : others.end();
        if (other == others.end()) {
            leftOut << quoted(QString::fromStdString(tier.name));
            continue;
        }
        agreement.tiers.emplace_back(QString::fromStdString(tier.name),
                                     agreementOfLabels(tier, *other, windowSeconds));
        others.erase(other);
    }
    for (const Tier& tier : others)
        leftOut << quoted(QString::fromStdString(tier.name));
    if (!leftOut.isEmpty())
        printRemark(files.reference,
                    Cli::tr("These tiers were not compared: %1. --tier and --other-tier choose a pair.")
                        .arg(leftOut.join(", ")));
}

Agreement agreementOf(const FilePair& files, double windowSeconds, const Arguments& arguments)
{
    const Annotation reference = annotationIn(files.reference, {}, arguments);
    const Annotation other = annotationIn(files.other, "other-", arguments);
    Agreement agreement{files.name};
    if (reference.notes && other.notes)
        agreement.notes = agreementOfNotes(*reference.notes, *other.notes, windowSeconds);
    if (reference.pitch && other.pitch)
        agreement.pitch = agreementOfPitch(*reference.pitch, *other.pitch);
    compareTiers(agreement, files, reference.tiers, other.tiers, windowSeconds);
    if (!agreement.notes && !agreement.pitch && agreement.tiers.empty())
        throw FileError(files.other, Cli::tr("it shares neither notes, pitch nor labels with %1.")
                                         .arg(QFileInfo(files.reference).fileName()));
    return agreement;
}

void writeComparison(const QJsonObject& measures, const std::vector<Agreement>& agreements,
                     const Arguments& arguments)
{
    if (arguments.has("output"))
        writeResult(arguments.output(), {{}, disagreementTable(agreements)}, arguments, NoRows::AreAFinding);
    print(QString::fromUtf8(QJsonDocument(measures).toJson().trimmed()));
}

ExitStatus compareFolders(const QStringList& folders, double windowSeconds, const Arguments& arguments)
{
    const PairedFiles files = pairByName(folders[0], folders[1], annotationExtensions() << "fushi");
    if (files.pairs.empty())
        throw FileError(folders[1], Cli::tr("no annotation here has the name of one in %1.").arg(folders[0]));
    for (const QString& path : files.unpaired)
        printRemark(path, Cli::tr("No one file of the other folder has its name, so it was passed over."));
    std::vector<Agreement> agreements;
    QStringList failed;
    for (const FilePair& pair : files.pairs) {
        if (isSameFile(arguments.text("output"), pair.reference) ||
            isSameFile(arguments.text("output"), pair.other))
            throw FileError(arguments.output(),
                            Cli::tr("this is an input too, and is not overwritten. Choose another name."));
        try {
            agreements.push_back(agreementOf(pair, windowSeconds, arguments));
        } catch (const FileError& error) {
            printProblem(describe(error));
            failed << pair.name;
        }
    }
    if (agreements.empty())
        return BadInput;
    QJsonObject measures = measuresOfFiles(agreements);
    measures["unpaired"] = QJsonArray::fromStringList(files.unpaired);
    measures["failed"] = QJsonArray::fromStringList(failed);
    writeComparison(measures, agreements, arguments);
    return failed.isEmpty() ? Done : BadInput;
}

ExitStatus runCompare(const Arguments& arguments)
{
    const QStringList paths = arguments.inputs();
    const double windowSeconds =
        arguments.number("window", {1, 2000}).value_or(1000 * usualOnsetWindowSeconds) / 1000;
    if (paths.size() != 2 || (QFileInfo::exists(paths[0]) && QFileInfo::exists(paths[1]) &&
                              QFileInfo(paths[0]).isDir() != QFileInfo(paths[1]).isDir()))
        throw UsageError(Cli::tr("Name two annotations, or two folders."));
    if (arguments.has("output") && !isTablePath(arguments.output()))
        throw UsageError(
            Cli::tr("The output must end in .%1.").arg(tableExtensions().join(Cli::tr(" or ."))));
    arguments.refuseToOverwriteInputs(arguments.text("output"));
    if (QFileInfo(paths[0]).isDir() && QFileInfo(paths[1]).isDir())
        return compareFolders(paths, windowSeconds, arguments);
    const Agreement agreement =
        agreementOf({QFileInfo(paths[0]).completeBaseName(), paths[0], paths[1]}, windowSeconds, arguments);
    writeComparison(measuresOf(agreement), {agreement}, arguments);
    return Done;
}

} // namespace

Command compareCommand()
{
    return {.name = "compare",
            .inputs = "REFERENCE OTHER [-o CSV]",
            .summary = Cli::tr("Measure how far two annotations agree in notes, pitch and labels."),
            .details = Cli::tr(
                "Each is a project, or any file of notes, pitch or labels. The JSON has mir_eval’s "
                "measures, in per cent, for whatever both hold. Two folders are paired by their files’ "
                "names, and give the means over the files, the pooled measures, and each file’s."),
            .example = "teacher.ton pupil.fushi --window 100 -o disagreements.csv",
            .options =
                QList<QCommandLineOption>{
                    outputOption(Cli::tr("A table of the disagreements. Its differences are OTHER less "
                                         "REFERENCE; missing is what OTHER lacks, and extra what it adds.")),
                    {"window",
                     Cli::tr("How many milliseconds apart two onsets may be and still agree. Default: 50."),
                     "MS"},
                    takeChoiceOption(),
                    notePartOption(),
                    pitchPartOption(),
                    {"tier", Cli::tr("Only this tier, by its name or its number from 1."), "TIER"},
                    {"other-take", Cli::tr("The take of OTHER. Default: as --take."), "TAKE"},
                    {"other-part", Cli::tr("As --%1, which is for REFERENCE, but for OTHER.").arg("part"),
                     "PART"},
                    {"other-pitch-part",
                     Cli::tr("As --%1, which is for REFERENCE, but for OTHER.").arg("pitch-part"), "PART"},
                    {"other-tier", Cli::tr("As --%1, which is for REFERENCE, but for OTHER.").arg("tier"),
                     "TIER"}} +
                doubtOptions(),
            .run = runCompare};
}

} // namespace fushi::cli
