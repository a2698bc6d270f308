#include "app/cli/annotation_input.h"
#include "app/cli/batch.h"
#include "app/cli/study_commands.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/sound/audio_writer.h"
#include "core/formats/tables/bend_table.h"
#include "core/playback/heard_mix.h"
#include "core/project/choice_names.h"
#include "core/project/out_of_date.h"

namespace fushi::cli {
namespace {

Hearing withOptions(Hearing hearing, const Arguments& arguments)
{
    hearing.transposeCents =
        arguments.number("transpose", limits::transposeCents).value_or(hearing.transposeCents);
    hearing.speed = arguments.number("speed", limits::speed).value_or(1);
    hearing.addsTone = arguments.has("add-tone");
    hearing.addsClicks = arguments.has("add-clicks");
    hearing.balance = arguments.number("balance", limits::balance).value_or(hearing.balance);
    hearing.vocodesEdited = hearing.vocodesEdited || arguments.has("vocode");
    hearing.power = arguments.choice<PowerChoice>("power", powerChoiceNames).value_or(hearing.power);
    hearing.voice = arguments.choice<VoiceChoice>("voice", voiceChoiceNames).value_or(hearing.voice);
    hearing.heldSpan = {
        arguments.number("hold-from", limits::seconds).value_or(hearing.heldSpan.startSeconds),
        arguments.number("hold-to", limits::seconds).value_or(hearing.heldSpan.endSeconds)};
    if (arguments.has("hold-from") || arguments.has("hold-to"))
        hearing.voice = VoiceChoice::HeldSelection;
    if (hearing.voice == VoiceChoice::HeldSelection && hearing.heldSpan.isEmpty())
        throw UsageError(Cli::tr("A held voice needs --hold-from and a later --hold-to."));
    return hearing;
}

Alteration alterationFrom(const Arguments& arguments)
{
    Alteration alteration;
    if (const std::optional<double> ms = arguments.number("frame", {1000 * Song::shortestFrameSeconds, 10}))
        alteration.frameSeconds = *ms / 1000;
    if (arguments.has("pitch"))
        alteration.pitch = std::make_shared<PitchCurve>(readPitchCurve(arguments.text("pitch"), arguments));
    if (arguments.has("bend"))
        alteration.centsAt = [table = std::make_shared<const BendTable>(readTableWith(
                                  arguments.text("bend"), readOptionsIn(arguments), readBendTable))](
                                 double seconds) { return table->centsAt(seconds); };
    return alteration;
}

bool bendsAnySinging(const Alteration& alteration, const PitchTrack& track)
{
    for (int frame = 0; frame < track.frameCount(); ++frame) {
        if (track.frames[frame].isVoiced() && alteration.centsAt(track.timeOf(frame)) != 0)
            return true;
    }
    return false;
}

QList<QCommandLineOption> studySoundOptions()
{
    QList<QCommandLineOption> options;
    for (const StudyCommands& study : allStudyCommands())
        options << study.soundOptions;
    return options;
}

ExitStatus runResynth(const Arguments& arguments)
{
    const Version version = arguments.choice<Version>("hear", versionNames)
                                .value_or(arguments.has("bend") ? Version::Edited : Version::Resynthesis);
    if (arguments.has("bend") && (version == Version::Recording || arguments.has("pitch")))
        throw UsageError(Cli::tr("--bend cannot go with --pitch, or with --hear recording."));
    const Alteration alteration = alterationFrom(arguments);

    const auto sing = [&](const QString& input, const QString& output, Progress& progress) {
        const Project project = projectIn(input, output);
        auto [take, audio] = analysedTake(project, input, arguments, AudioNeed::Always, progress);
        take.hearing = withOptions(take.hearing, arguments);
        for (const StudyCommands& study : allStudyCommands()) {
            if (study.applySoundOptions != nullptr)
                study.applySoundOptions(take, arguments);
        }
        if (const QString reason = whyUnheard(take, audio.source, version); !reason.isEmpty())
            throw FileError(input, reason);
        if (take.hearing.voice == VoiceChoice::HeldSelection &&
            !take.analysedTrack().medianF0Hz(take.hearing.heldSpan))
            throw FileError(input, Cli::tr("nothing is sung in the stretch to be held."));
        if (alteration.centsAt && !bendsAnySinging(alteration, *take.correctedPitchOrNone()))
            printRemark(input, Cli::tr("The bend falls on no singing, and changes nothing."));

        if (version != Version::Recording)
            printRemarks(input, sentencesOf(outOfDateIn(project, take)));
        SoundSources sources{project, take, {{take.id, audio.source}}, alteration};
        openHeardRecordings(sources, progress);
        writeAudio(output, *heardSamples(sources, version, {0, take.durationSeconds()}), progress);
    };
    return runBatch(arguments, {takeExtensions(), {"wav", "flac"}}, sing);
}

} // namespace

Command resynthCommand()
{
    return {
        .name = "resynth",
        .inputs = "AUDIO... -o WAV|FLAC|FOLDER",
        .summary = Cli::tr("Sing a recording again through the vocoder, or bend the voice in it."),
        .details = Cli::tr(
            "The result has the recording’s rate and length, in one channel. AUDIO may be a folder or a "
            "project; a project’s own choices of voice, power, balance and transposition are the defaults."),
        .example = "song.wav --transpose -200 -o lower.wav",
        .options =
            QList<QCommandLineOption>{
                outputOption(Cli::tr("The sound, or a folder for several.")),
                formatOption(),
                {"transpose", Cli::tr("Move the pitch, keeping the timbre."), "CENTS"},
                {"pitch",
                 Cli::tr("Sing this table of time_s and f0_hz, or the pitch in a file of Praat, Tony or "
                         "Sonic Visualiser. Before its first point and after its last the "
                         "pitch stays as it was."),
                 "TRACK"},
                {"bend",
                 Cli::tr("Write the recording itself, with only its voice bent by this table of time_s and "
                         "cents. The rows are joined by straight lines; 0, and any time outside them, is "
                         "untouched."),
                 "TABLE"},
                {"hear", Cli::tr("The version: recording, resynthesis (default), edited or model."),
                 "VERSION"},
                {"vocode", Cli::tr("Sing the edited version through the vocoder throughout.")},
                {"balance",
                 Cli::tr("From -1, the accompaniment alone, through 0, both (default), to 1, the voice "
                         "alone, in whichever version is heard."),
                 "X"},

                {"power",
                 Cli::tr(
                     "flat, sung, model, or version (default): modelled for the model, and else as sung."),
                 "NAME"},
                {"voice", Cli::tr("own (default), vowel for the built-in /a/, held, or tone."), "NAME"},
                {"hold-from", Cli::tr("The start of the stretch that a held voice is taken from."), "S"},
                {"hold-to", Cli::tr("The end of that stretch."), "S"},
                {"speed", Cli::tr("0.1 to 1 (default). The pitch stays, and the result is that much longer."),
                 "X"},
                {"add-tone", Cli::tr("Mix in the pitch as a plain tone.")},
                {"add-clicks", Cli::tr("Mix in a click at each of a project’s onsets.")},
                {"frame", Cli::tr("The time between the vocoder’s frames, 1 to 10 ms. Default: 5."), "MS"},
            } +
            studySoundOptions() + takeOptions() + QList{pitchPartOption()} + doubtOptions(),
        .run = runResynth};
}

} // namespace fushi::cli
