#include "app/cli/annotation_input.h"
#include "app/cli/batch.h"
#include "app/cli/take_input.h"
#include "core/formats/audio_writer.h"
#include "core/formats/file_error.h"
#include "core/playback/mix.h"
#include "core/project/choice_names.h"

namespace fushi::cli {
namespace {

Hearing withOptions(Hearing hearing, const Arguments& arguments)
{
    hearing.transposeCents =
        arguments.number("transpose", limits::transposeCents).value_or(hearing.transposeCents);
    hearing.speed = arguments.number("speed", limits::speed).value_or(1);
    hearing.addsTone = arguments.has("add-tone");
    hearing.addsClicks = arguments.has("add-clicks");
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

ExitStatus runResynth(const Arguments& arguments)
{
    const Version version = arguments.choice<Version>("hear", versionNames).value_or(Version::Resynthesis);
    const double frameMs = arguments.number("frame", {1000 * Song::shortestFrameSeconds, 10})
                               .value_or(1000 * Song::defaultFrameSeconds);
    std::shared_ptr<const PitchCurve> curve;
    if (arguments.has("pitch"))
        curve = std::make_shared<PitchCurve>(readPitchCurve(arguments.text("pitch"), arguments));

    return runBatch(arguments, {takeExtensions(), {"wav", "flac"}},
                    [&](const QString& input, const QString& output, Progress& progress) {
                        OpenTake open = analysedTake(input, output, arguments, AudioNeed::Always, progress);
                        Take& take = open.take;
                        take.hearing = withOptions(take.hearing, arguments);
                        if (const QString reason = whyUnheard(take, open.audio.source, version);
                            !reason.isEmpty())
                            throw FileError(input, reason);
                        if (take.hearing.voice == VoiceChoice::HeldSelection &&
                            !take.analysedTrack().medianF0Hz(take.hearing.heldSpan))
                            throw FileError(input, Cli::tr("nothing is sung in the stretch to be held."));

                        Sound sound = soundOf(take, open.audio.source, version,
                                              naturalSampleRate(open.audio.source), curve);
                        if (Song* song = std::get_if<Song>(&sound))
                            song->frameSeconds = frameMs / 1000;
                        writeAudio(output, *samplesOf(mixOf(sound, take), take.durationSeconds()), progress);
                    });
}

} // namespace

Command resynthCommand()
{
    return {
        .name = "resynth",
        .inputs = "AUDIO... -o WAV|FLAC|FOLDER",
        .summary = Cli::tr("Sing a recording again through the vocoder."),
        .details = Cli::tr(
            "The result has the recording’s rate and length, in one channel. AUDIO may be a folder or a "
            "project; a project’s own choices of voice, power and transposition are the defaults."),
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
                {"hear", Cli::tr("The version: recording, resynthesis (default), edited or model."),
                 "VERSION"},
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
            takeOptions() + QList{pitchPartOption()} + doubtOptions(),
        .run = runResynth};
}

} // namespace fushi::cli
