#include "app/cli/batch.h"
#include "app/cli/take_input.h"
#include "core/formats/annotation_files.h"
#include "core/formats/file_error.h"
#include "core/formats/file_io.h"
#include "core/transcription/score_fitting.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace fushi::cli {
namespace {

Score scoreToFit(const Arguments& arguments)
{
    const QString path = arguments.text("score");
    if (path.isEmpty())
        throw UsageError(Cli::tr("Name the score with --score."));
    const FileContent content = readContent(path);
    if (content.noteParts.empty())
        throw FileError(path, Cli::tr("it holds no notes."));
    const std::optional<double> part =
        arguments.number("part", {1, static_cast<double>(content.noteParts.size())});
    return scoreOf(content.noteParts[part ? static_cast<int>(*part) - 1 : likeliestNotePart(content)]);
}

void fitToTake(const Score& written, TimeSpan span, const QString& input, Take& take, Progress& progress)
{
    std::optional<FittedScore> fitted =
        take.pitch ? fitScore(written, *take.correctedPitch(), span, progress) : std::nullopt;
    if (!fitted)
        throw FileError(input, Cli::tr("it has too little singing for this score."));
    if (fitted->agreement < FittedScore::doubtfulAgreement)
        printProblem(input + ": " + Cli::tr("the score fits poorly, and may not be what is sung here."));
    print(QJsonDocument(QJsonObject{{"file", input},
                                    {"transposition_cents", fitted->transpositionCents},
                                    {"agreement", std::round(1000 * fitted->agreement) / 1000}})
              .toJson(QJsonDocument::Compact));
    take.score = std::move(fitted->score);
}

ExitStatus runFitScore(const Arguments& arguments)
{
    const double fromSeconds = arguments.number("from", limits::seconds).value_or(0);
    const TimeSpan span{
        fromSeconds,
        arguments.number("to", {fromSeconds, limits::seconds.most}).value_or(limits::seconds.most)};
    std::vector<ExportFormat> formats = exportFormats();
    std::erase_if(formats,
                  [](const ExportFormat& format) { return format.holds != ExportFormat::Holds::Notes; });
    QStringList extensions;
    for (const ExportFormat& format : formats)
        extensions << format.extension.toLower();
    const Score written = scoreToFit(arguments);

    return runBatch(arguments, {takeExtensions(), extensions},
                    [&](const QString& input, const QString& output, Progress& progress) {
                        if (isSameFile(output, arguments.text("score")))
                            throw FileError(output, Cli::tr("this is the score. Choose another name."));
                        Take take =
                            analysedTake(input, output, arguments, AudioNeed::ForAnalysisOnly, progress).take;
                        fitToTake(written, span, input, take, progress);
                        for (const QString& loss :
                             exportTake(output, take, formats[extensions.indexOf(extensionOf(output))]))
                            printProblem(output + ": " + loss);
                    });
}

} // namespace

Command fitScoreCommand()
{
    return {
        .name = "fit-score",
        .inputs = "AUDIO... --score FILE -o FILE|FOLDER",
        .summary = Cli::tr("Give a written score the times and the key of a recording."),
        .details = Cli::tr(
            "Every note is kept, with its lyric, so repeats must be written out. For each recording a "
            "line of JSON gives transposition_cents, and agreement: the share of the singing under the "
            "notes that lies within a semitone of them."),
        .example = "song.wav --score song.musicxml -o fitted.csv",
        .options =
            QList<QCommandLineOption>{
                outputOption(Cli::tr("The fitted notes, or a folder for several.")),
                formatOption(),
                {"score", Cli::tr("The score, in any format of notes."), "FILE"},
                {"part", Cli::tr("The score’s part, counted from 1. Default: the likeliest singer."), "N"},
                {"from", Cli::tr("Look for the score only after this time."), "S"},
                {"to", Cli::tr("Look for the score only before this time."), "S"},
            } +
            takeOptions(),
        .run = runFitScore};
}

} // namespace fushi::cli
