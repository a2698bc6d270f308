#include "app/cli/annotation_input.h"
#include "app/cli/batch.h"
#include "app/cli/report_output.h"
#include "app/cli/studies/nagauta/nagauta_commands.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/project/project_file.h"
#include "core/signal/rounding.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/nagauta_report.h"
#include "core/studies/nagauta/take_fitting.h"
#include "core/transcription/score_fitting.h"

#include <QJsonObject>

namespace fushi::cli {
namespace {

void useScore(Take& take, const Take& written, const QString& input, TimeSpan span, Progress& progress)
{
    adoptScore(take, written);
    forgetFit(take, {0, limits::seconds.most});
    const Shared<PitchTrack> track = take.correctedPitch();
    if (!track)
        return;
    if (const std::optional<FittedScore> placed = betterPlacement(written.score, *track, span, progress)) {
        take.score = placed->score;
        printRemark(input,
                    Cli::tr("The score did not have the singing’s times, and was fitted to them first."));
    }
}

void reportOnFit(const QString& input, const FittedTake& fitted)
{
    const Score& score = fitted.take.score;
    for (int index = 0; index < score.size(); ++index) {
        if (score[index].fitMark != FitMark::None && score[index].span().overlaps(fitted.span))
            printRemark(input, Cli::tr("Note %1, at %2 s: %3")
                                   .arg(index + 1)
                                   .arg(score[index].onsetSeconds, 0, 'f', 2)
                                   .arg(explanationOf(score[index].fitMark)));
    }
    const FitQuality& quality = fitted.quality;
    print(QJsonObject{{"file", input},
                      {"commands", quality.commandCount},
                      {"ornaments", quality.ornamentCount},
                      {"unsure", quality.unsureCount},
                      {"commands_per_s", rounded(quality.commandsPerSecond(), 2)},
                      {"sung_s", rounded(quality.sungSeconds, 2)},
                      {"residual_cents", rounded(quality.residualCents, 1)},
                      {"residual_without_commands_cents", rounded(quality.residualWithoutGracesCents, 1)},
                      {"marked_commands", quality.markedCommandCount},
                      {"marked_notes", quality.markedNoteCount},
                      {"valleys", quality.valleyCount},
                      {"valley_lag_ms", quality.valleyCount > 0 ? quality.medianValleyLagMs : QJsonValue()}});
}

void fitFile(const QString& input, const QString& output, const std::optional<Take>& score,
             const Arguments& arguments, Progress& progress)
{
    Take take = singingIn(input, output, arguments, progress);
    const std::optional<OpenTake> plain =
        secondTake("plain", input, output, arguments, AudioNeed::ForAnalysisOnly, progress);
    take.study<Nagauta>().plainTake = idOfSecondTake(plain, "plain", input, arguments);
    if (score)
        useScore(take, *score, input, arguments.span(), progress);
    if (arguments.has("find-notes")) {
        take.score = {};
        forgetFit(take, {0, limits::seconds.most});
    }
    const bool isScoreComplete = score || !isProjectFile(input);
    const std::unique_ptr<VowelCues> vowels = spansToFill(take, arguments.span(), isScoreComplete).empty()
                                                  ? nullptr
                                                  : vowelCuesIn({take, {}}, input, progress);
    const std::variant<FittedTake, FitRefusal> result = fitTake(
        take, arguments.span(), plain ? &plain->take : nullptr, progress, {vowels.get(), isScoreComplete});
    if (const FitRefusal* refusal = std::get_if<FitRefusal>(&result)) {
        if (*refusal == FitRefusal::NoSinging)
            throw FileError(input, Cli::tr("it has no singing to fit."));
        throw FileError(arguments.has("plain") ? arguments.text("plain") : input,
                        Cli::tr("the plain take does not sing the same notes."));
    }
    const auto& fitted = std::get<FittedTake>(result);
    if (isProjectFile(output))
        writeIntoProject(output, input, fitted.take);
    else
        writeResult(output, resultOn(nagautaReport({projectIn(input, output), {fitted.take}}), "commands"),
                    arguments, NoRows::AreAFinding);
    reportOnFit(input, fitted);
}

ExitStatus runNagautaFit(const Arguments& arguments)
{
    if (arguments.has("score") && arguments.has("find-notes"))
        throw UsageError(Cli::tr("Use either --score or --find-notes."));
    const std::optional<Take> score =
        arguments.has("score") ? std::optional(readScore(arguments.text("score"), arguments)) : std::nullopt;
    return runBatch(arguments, {singingExtensions(), tableExtensions() << "fushi"},
                    [&](const QString& input, const QString& output, Progress& progress) {
                        fitFile(input, output, score, arguments, progress);
                    });
}

} // namespace

Command nagautaFitCommand()
{
    return {
        .name = "nagauta fit",
        .inputs = "AUDIO|TRACK... -o CSV|FUSHI|FOLDER",
        .summary = Cli::tr("Fit FURI and ATARI commands to a singer."),
        .details = Cli::tr("The notes are those of --score, or of the input; without any they are found, as "
                           "are those that a project lacks. A "
                           "table has a row for each command, and a project has the "
                           "whole fit. For each input a line of JSON gives the residual with and without the "
                           "commands, and their number. Notes that could not be fitted "
                           "as they stand are named on standard error."),
        .example = "song.wav --score song.csv --plain plain.wav -o commands.csv",
        .options =
            QList<QCommandLineOption>{
                outputOption(Cli::tr("The table or project, or a folder for several.")),
                formatOption(),
                {"score",
                 Cli::tr(
                     "The notes, in any format. If they lack the singing’s times, they are fitted to them."),
                 "FILE"},
                {"find-notes", Cli::tr("Find the notes, even if the input has some.")},
                {"plain",
                 Cli::tr("The same score sung without ornaments, at any tempo. The commands are then fitted "
                         "to the difference, as in the paper."),
                 "AUDIO"},
                {"plain-take",
                 Cli::tr("The plain take’s name or number, in the --plain project or else in the input."),
                 "TAKE"},
                {"from", Cli::tr("Fit only the notes after this time."), "S"},
                {"to", Cli::tr("Fit only the notes before this time."), "S"},
                notePartOption(),
                pitchPartOption(),
            } +
            takeOptions() + doubtOptions(),
        .run = runNagautaFit};
}

} // namespace fushi::cli
