#include "app/cli/annotation_input.h"
#include "app/cli/batch.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/sound/audio_writer.h"
#include "core/playback/heard_mix.h"

namespace fushi::cli {
namespace {

enum class SeparatedPart { Voice, Rest };
constexpr std::array separatedPartNames{"voice", "rest"};

ExitStatus runSeparate(const Arguments& arguments)
{
    const SeparatedPart part =
        arguments.choice<SeparatedPart>("part", separatedPartNames).value_or(SeparatedPart::Voice);
    return runBatch(
        arguments, {takeExtensions(), {"wav", "flac"}},
        [&](const QString& input, const QString& output, Progress& progress) {
            auto [take, audio] = analysedTake(input, output, arguments, AudioNeed::Always, progress);
            take.hearing = {};
            take.hearing.balance =
                part == SeparatedPart::Voice ? Hearing::voiceAlone : Hearing::accompanimentAlone;

            if (const QString reason = whyUnheard(take, audio.source, Version::Recording); !reason.isEmpty())
                throw FileError(input, reason);
            if (part == SeparatedPart::Rest && !take.analysedTrack().has(Finding::Accompanied))
                printRemark(input,
                            Cli::tr("No accompaniment was found, so the rest is little more than noise."));
            const TimeSpan whole{0, audio.source->durationSeconds()};
            writeAudio(output,
                       *heardSamples({{}, take, {{take.id, audio.source}}}, Version::Recording, whole),
                       progress);
        });
}

} // namespace

Command separateCommand()
{
    return {.name = "separate",
            .inputs = "AUDIO... --part voice|rest -o WAV|FLAC|FOLDER",
            .summary = Cli::tr("Take the singer apart from her accompaniment."),
            .details = Cli::tr("The two parts add up to the recording, in one channel. The singer is the one "
                               "whom the pitch track follows, so a project’s corrections help."),
            .example = "song.wav --part voice -o voice.wav",
            .options = QList<QCommandLineOption>{outputOption(Cli::tr("The sound, or a folder for several.")),
                                                 formatOption(),
                                                 {"part", Cli::tr("voice (default), or rest for all else."),
                                                  "PART"}} +
                       takeOptions(),
            .run = runSeparate};
}

} // namespace fushi::cli
