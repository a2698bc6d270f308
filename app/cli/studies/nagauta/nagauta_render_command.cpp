#include "app/cli/annotation_input.h"
#include "app/cli/batch.h"
#include "app/cli/studies/nagauta/nagauta_commands.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sound/audio_writer.h"
#include "core/formats/tables/pitch_table.h"
#include "core/playback/heard_mix.h"
#include "core/project/project_file.h"
#include "core/studies/nagauta/maths/nagauta_model.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/style_preset.h"

namespace fushi::cli {
namespace {

/// A project's take has its own graces; a bare score gets the defaults.
Take takeToRender(const QString& input, const QString& output, const Arguments& arguments)
{
    if (isProjectFile(input))
        return projectTake(input, output, arguments);
    Take take;
    adoptScore(take, readScore(input, arguments));
    addDefaultGraces(take.score, {0, take.score.endSeconds()});
    return take;
}

void render(const QString& input, const QString& output, const Arguments& arguments, Progress& progress)
{
    Take take = takeToRender(input, output, arguments);
    if (take.score.isEmpty())
        throw FileError(input, Cli::tr("the take has no notes."));
    if (arguments.has("style"))
        applyStyle(take.score, {0, take.score.endSeconds()},
                   readTableWith(arguments.text("style"), {}, readStyle));
    if (arguments.has("no-vibrato"))
        take.study<Nagauta>().settings.vibratoScale = 0;
    const double transposeCents = arguments.number("transpose", limits::transposeCents).value_or(0);
    for (int index = 0; index < take.score.size(); ++index) {
        take.score.change(index, [&](Note& note) {
            note.pitchCents += transposeCents;
            if (arguments.has("no-graces"))
                note.graces.clear();
        });
    }

    if (isWritableAudio(output)) {
        take.hearing = {};

        writeAudio(
            output,
            *heardSamples({{}, withNagautaAlone(take), {}}, Version::Model, {0, take.score.endSeconds()}),
            progress);
    } else {
        constexpr double stepSeconds = 0.001;
        writeTable(output, pitchTable(modelOf(take).sample(stepSeconds)));
    }
}

ExitStatus runNagautaRender(const Arguments& arguments)
{
    return runBatch(
        arguments,
        {{"csv", "xlsx", "tsv", "mid", "midi", "kar", "musicxml", "mxl", "xml", "ton", "sv", "svl", "fushi"},
         {"csv", "xlsx", "wav", "flac"}},
        [&](const QString& input, const QString& output, Progress& progress) {
            render(input, output, arguments, progress);
        });
}

} // namespace

Command nagautaRenderCommand()
{
    return {.name = "nagauta render",
            .inputs = "SCORE... -o CSV|WAV|FLAC|FOLDER",
            .summary = Cli::tr("Turn a score into the nagauta model’s pitch and power."),
            .details = Cli::tr("SCORE is a table of onset_s, offset_s and pitch_hz, MIDI, MusicXML or Tony’s "
                               "notes, whose transitions get "
                               "the default FURI and ATARI, or a project, whose own are used. A table has a "
                               "row for every millisecond; a sound is sung on the built-in vowel. The FURI "
                               "are the paper’s; the ATARI and the power model’s values are Fushi’s own."),
            .example = "score.csv --transpose -1200 -o sung.wav",
            .options =
                QList<QCommandLineOption>{
                    outputOption(Cli::tr("The table or sound, or a folder for several.")),
                    formatOption(),
                    {"style", Cli::tr("Sing in the style of a preset from “nagauta style”."), "CSV"},
                    {"no-vibrato", Cli::tr("Leave out the vibrato.")},
                    {"no-graces", Cli::tr("Leave out FURI and ATARI.")},
                    {"transpose", Cli::tr("Move every note."), "CENTS"},
                    takeChoiceOption(),
                    notePartOption()} +
                doubtOptions(),
            .run = runNagautaRender};
}

} // namespace fushi::cli
