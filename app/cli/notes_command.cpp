#include "app/cli/annotation_input.h"
#include "app/cli/annotation_output.h"
#include "app/cli/batch.h"
#include "app/cli/notation_options.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/project/choice_names.h"
#include "core/transcription/note_finder.h"
#include "core/transcription/phrase_finder.h"

namespace fushi::cli {
namespace {

/// The phrases within the span, numbered from 1.
Tier numberedPhrases(const PitchTrack& track, TimeSpan span)
{
    std::vector<Mark> marks;
    for (const TimeSpan whole : findPhrases(track)) {
        if (const TimeSpan phrase = whole.clampedTo(span); !phrase.isEmpty()) {
            marks.push_back({phrase.startSeconds, std::to_string(marks.size() / 2 + 1)});
            marks.push_back({phrase.endSeconds});
        }
    }
    return {.name = "Phrases", .marks = SharedList(std::move(marks))};
}

ExitStatus runNotes(const Arguments& arguments)
{
    const NoteStyle style = arguments.choice<NoteStyle>("style", noteStyleNames).value_or(NoteStyle::General);
    const std::optional<double> detail = arguments.number("detail", {-mostNoteDetail, mostNoteDetail});
    if (detail && *detail != std::round(*detail))
        throw UsageError(Cli::tr("--detail must be a whole number."));
    const bool wantsPhrases = arguments.has("phrases");
    const TimeSpan span = arguments.span();
    const ExportFormat::Holds holds = wantsPhrases ? ExportFormat::Holds::Tiers : ExportFormat::Holds::Notes;
    return runBatch(
        arguments, {takeExtensions(), exportExtensions(holds)},
        [&](const QString& input, const QString& output, Progress& progress) {
            OpenTake open = analysedTake(input, output, arguments, AudioNeed::ForAnalysisOnly, progress);
            Take& take = open.take;
            if (!take.pitch)
                throw FileError(input, Cli::tr("the take has neither a recording nor a pitch track."));
            if (wantsPhrases) {
                take.tiers = {numberedPhrases(*take.correctedPitch(), span)};
            } else {
                const std::unique_ptr<VowelCues> vowels = vowelCuesIn(open, input, progress);
                if (vowels)
                    vowels->prepare(span, progress);
                take.score = findNotes(*take.correctedPitch(), span, style, vowels.get(),
                                       static_cast<int>(detail.value_or(take.noteDraft.detail)));
            }
            if (wantsPhrases ? take.tiers.front().marks.isEmpty() : take.score.isEmpty())
                throw FileError(input, Cli::tr("no singing was found in it."));
            applyNotationOptions(take, arguments);
            writeAnnotations(output, take, holds, arguments);
        });
}

} // namespace

Command notesCommand()
{
    return {.name = "notes",
            .inputs = "AUDIO... -o FILE|FOLDER",
            .summary = Cli::tr("Find the notes or the phrases of a recording."),
            .details = Cli::tr(
                "A table has the columns onset_s, offset_s, pitch_hz, take, duration_s, note and cents; the "
                "extension of -o may choose any "
                "other format of notes. A grace or a vibrato is not a note. AUDIO may be a folder, or a "
                "project, whose corrections of pitch are used."),
            .example = "song.wav --style nagauta -o notes.csv",
            .options =
                QList<QCommandLineOption>{
                    outputOption(Cli::tr("The file, or a folder for several.")),
                    formatOption(),
                    {"style",
                     Cli::tr("general (default), or nagauta, in which an ATARI starts a new note at the same "
                             "pitch."),
                     "NAME"},
                    {"detail",
                     Cli::tr("From -5 for fewer notes to 5 for more. Default: 0, or the project’s."), "N"},
                    {"phrases", Cli::tr("Write the phrases instead, as a tier in any format of labels.")},
                    {"from", Cli::tr("Leave out what is sung before this time."), "S"},
                    {"to", Cli::tr("Leave out what is sung after this time."), "S"},
                } +
                notationOptions() + takeOptions(),
            .run = runNotes};
}

} // namespace fushi::cli
