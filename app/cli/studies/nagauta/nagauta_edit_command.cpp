#include "app/cli/annotation_input.h"
#include "app/cli/batch.h"
#include "app/cli/studies/nagauta/nagauta_commands.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/project/choice_names.h"
#include "core/project/project_file.h"
#include "core/studies/nagauta/fit_corrections.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/snapshots.h"
#include "core/studies/nagauta/style_preset.h"
#include "core/studies/nagauta/take_fitting.h"

namespace fushi::cli {
namespace {

void editModel(Take& take, const QString& path, const std::optional<SingerStyle>& style,
               const Arguments& arguments)
{
    if (arguments.has("snapshot")) {
        const std::optional<int> index = snapshotNamed(take, arguments.text("snapshot"));
        if (!index)
            throw FileError(path,
                            Cli::tr("the take has no snapshot %1.").arg(quoted(arguments.text("snapshot"))));
        switchToSnapshot(take, *index);
    }
    if (arguments.has("revert"))
        revertToFit(take, arguments.span());
    if (style)
        applyStyle(take.score, arguments.span(), *style);
    changeGraces(take.score, arguments.span(), [&](Grace& grace) {
        if (const std::optional<double> factor = arguments.number("times", scaleLimits))
            grace = scaledBy(grace, *factor);
        constexpr Limits shiftLimitsMs{-1000, 1000};
        grace.positionMs += arguments.number("shift", shiftLimitsMs).value_or(0);
        grace.isLocked = arguments.has("lock") || (grace.isLocked && !arguments.has("unlock"));
    });
    if (const std::optional<GraceKind> kind = arguments.choice<GraceKind>("kind", graceKindNames)) {
        for (const GraceIndex index : gracesInOrder(take.score)) {
            if (const Note& note = take.score[index.note];
                arguments.span().contains(graceSpan(note, note.graces[index.grace]).endSeconds))
                setGraceKind(take, index, *kind);
        }
    }
    if (arguments.has("remove"))
        removeGraces(take.score, arguments.span());
    if (arguments.has("correct"))
        correctFit(take, arguments.span());
    if (arguments.has("take-over"))
        takeOverSungNotes(take, arguments.span());
    take.study<Nagauta>().settings.graceScale =
        arguments.number("ornaments", scaleLimits).value_or(take.study<Nagauta>().settings.graceScale);
    take.study<Nagauta>().settings.vibratoScale =
        arguments.number("vibrato", scaleLimits).value_or(take.study<Nagauta>().settings.vibratoScale);
    if (arguments.has("keep"))
        keepSnapshot(take, arguments.text("keep"));
}

ExitStatus runNagautaEdit(const Arguments& arguments)
{
    const std::optional<SingerStyle> style =
        arguments.has("style")
            ? std::optional(readTableWith(arguments.text("style"), readOptionsIn(arguments), readStyle))
            : std::nullopt;
    return runBatch(arguments, {{"fushi"}, {"fushi"}},
                    [&](const QString& input, const QString& output, Progress& /*progress*/) {
                        Take take = projectTake(input, output, arguments);
                        editModel(take, input, style, arguments);
                        writeIntoProject(output, input, take);
                    });
}

} // namespace

Command nagautaEditCommand()
{
    return {
        .name = "nagauta edit",
        .inputs = "PROJECT... -o FUSHI|FOLDER",
        .summary = Cli::tr("Change a fitted take’s ornaments."),
        .details = Cli::tr("The changes are made in the order of the options below. “resynth --hear "
                           "edited” then sings the recording with only those changes."),
        .example = "fit.fushi --from 2.1 --to 2.4 --times 0.5 --keep halved -o edited.fushi",
        .options =
            QList<QCommandLineOption>{
                outputOption(Cli::tr("The changed project, or a folder for several.")),
                takeChoiceOption(),
                {"from", Cli::tr("Change only the commands that peak after this time."), "S"},
                {"to", Cli::tr("Change only those that peak before this time."), "S"},
                {"snapshot", Cli::tr("Start from this snapshot."), "NAME"},
                {"revert", Cli::tr("Take back all edits since the fit.")},
                {"style", Cli::tr("Apply a preset from “nagauta style”."), "CSV"},
                {"times", Cli::tr("Multiply the commands’ magnitudes and valleys, by 0 to 3."), "X"},
                {"shift", Cli::tr("Move the commands."), "MS"},
                {"lock", Cli::tr("Lock the commands, so that a fit or a style leaves them.")},
                {"unlock", Cli::tr("Unlock them.")},
                {"kind",
                 Cli::tr("Give the commands this kind, and lock them: %1.")
                     .arg(QStringList(graceKindNames.begin(), graceKindNames.end()).join(", ")),
                 "KIND"},
                {"remove", Cli::tr("Remove the commands.")},
                {"correct",
                 Cli::tr("Count the edits as corrections of the fit, so that they enter the statistics.")},
                {"take-over", Cli::tr("Move and tune the notes to how the fit found them sung.")},
                {"ornaments", Cli::tr("Set the scale of all the take’s ornaments, from 0 to 3."), "X"},
                {"vibrato", Cli::tr("Set the scale of its vibrato, from 0 to 3."), "X"},
                {"keep", Cli::tr("Keep the result as a snapshot."), "NAME"},
            } +
            tableOptions(),
        .run = runNagautaEdit};
}

} // namespace fushi::cli
