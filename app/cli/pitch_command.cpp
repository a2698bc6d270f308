#include "app/cli/annotation_output.h"
#include "app/cli/batch.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"

namespace fushi::cli {
namespace {

ExitStatus runPitch(const Arguments& arguments)
{
    return runBatch(arguments, {takeExtensions(), exportExtensions(ExportFormat::Holds::Pitch)},
                    [&](const QString& input, const QString& output, Progress& progress) {
                        const Take take =
                            analysedTake(input, output, arguments, AudioNeed::ForAnalysisOnly, progress).take;
                        if (!take.pitch)
                            throw FileError(input,
                                            Cli::tr("the take has neither a recording nor a pitch track."));
                        writeAnnotations(output, take, ExportFormat::Holds::Pitch, arguments);
                    });
}

} // namespace

Command pitchCommand()
{
    return {
        .name = "pitch",
        .inputs = "AUDIO... -o CSV|PITCHTIER|SVL|FOLDER",
        .summary = Cli::tr("Track the pitch and power of a recording."),
        .details = Cli::tr(
            "The columns are time_s, f0_hz (0 where unvoiced), power_db and confidence. AUDIO may be a "
            "folder, or a project, whose stored track is written unless an option asks for other settings."),
        .example = "song.wav --floor 100 -o song.csv",
        .options =
            QList{outputOption(Cli::tr(
                      "The table, Praat PitchTier or Sonic Visualiser layer, or a folder for several.")),
                  formatOption(), notAvailableOption()} +
            takeOptions(),
        .run = runPitch};
}

} // namespace fushi::cli
