#include "app/cli/annotation_input.h"
#include "app/cli/annotation_output.h"
#include "app/cli/batch.h"
#include "app/cli/notation_options.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/transcription/score_fitting.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace fushi::cli {
namespace {

void reportFit(const QString& input, const FittedScore& fitted)
{
    print(QJsonDocument(QJsonObject{{"file", input},
                                    {"transposition_cents", fitted.transpositionCents},
                                    {"agreement", std::round(1000 * fitted.agreement) / 1000}})
              .toJson(QJsonDocument::Compact));
    if (fitted.agreement < FittedScore::doubtfulAgreement)
        printRemark(input, Cli::tr("The score fits poorly, and may not be what is sung here."));
}

ExitStatus runFitScore(const Arguments& arguments)
{
    const TimeSpan span = arguments.span();
    const QString scorePath = arguments.text("score");
    if (scorePath.isEmpty())
        throw UsageError(Cli::tr("Name the score with --score."));
    const Take written = readScore(scorePath, arguments);

    return runBatch(
        arguments, {takeExtensions(), exportExtensions(ExportFormat::Holds::Notes)},
        [&](const QString& input, const QString& output, Progress& progress) {
            Take take = analysedTake(input, output, arguments, AudioNeed::ForAnalysisOnly, progress).take;
            const std::optional<FittedScore> fitted =
                take.pitch ? fitScore(written.score, *take.correctedPitch(), span, progress) : std::nullopt;
            if (!fitted)
                throw FileError(input, Cli::tr("it has too little singing for this score."));
            adoptScore(take, written);
            take.score = fitted->score;
            applyNotationOptions(take, arguments);
            writeAnnotations(output, take, ExportFormat::Holds::Notes, arguments);
            reportFit(input, *fitted);
        });
}

} // namespace

Command fitScoreCommand()
{
    return {.name = "fit-score",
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
                    notePartOption(),
                    {"from", Cli::tr("Look for the score only after this time."), "S"},
                    {"to", Cli::tr("Look for the score only before this time."), "S"},
                } +
                notationOptions() + takeOptions() + doubtOptions(),
            .run = runFitScore};
}

} // namespace fushi::cli
