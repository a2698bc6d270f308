#include "app/cli/studies/shout/shout_input.h"

#include "app/cli/annotation_input.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/shout_analysis.h"

namespace fushi::cli {

QList<QCommandLineOption> shoutInputOptions()
{
    return QList<QCommandLineOption>{
               {"plain",
                Cli::tr("The same singer without the shout. Default: a project’s choice, or else the take’s "
                        "own plain phrases."),
                "AUDIO"},
               {"plain-take",
                Cli::tr("The plain take’s name or number, in the --plain project or else in the input."),
                "TAKE"},
               {"from", Cli::tr("Where the passage starts. Without this or --to, each phrase is a passage."),
                "S"},
               {"to", Cli::tr("Where the passage ends."), "S"},
               {"rate",
                Cli::tr("Treat the passage as a shout at this rate, 30 to 150, whatever is measured. “none” "
                        "takes a project’s given rate back."),
                "HZ"}} +
           takeOptions();
}

OpenTake takeForShout(const QString& input, const QString& output, const Arguments& arguments,
                      Progress& progress)
{
    OpenTake open = analysedTake(input, output, arguments, AudioNeed::Always, progress);
    if (const QString reason = whyNoShoutAnalysis(open); !reason.isEmpty())
        throw FileError(input, reason);
    return open;
}

TimeSpan shoutSpanOf(const OpenTake& open, const QString& input, const Arguments& arguments)
{
    const double seconds = open.audio.source->durationSeconds();
    const TimeSpan span = arguments.span().clampedTo({0, seconds});
    if (span.isEmpty())
        throw FileError(input,
                        Cli::tr("it has nothing between --from and --to; it lasts %1 s.").arg(seconds));
    return span;
}

ShoutScope shoutScopeOf(const Arguments& arguments)
{
    return arguments.has("from") || arguments.has("to") ? ShoutScope::OnePassage : ShoutScope::EachPhrase;
}

std::optional<OpenTake> chosenPlainTake(const Project& project, const Take& take, Progress& progress)
{
    const Shared<Take> chosen = project.find(take.study<Shout>().plainTake);
    if (!chosen || !chosen->audio || !chosen->pitch)
        return std::nullopt;
    return OpenTake{*chosen, openAudio(*chosen->audio, progress)};
}

TakeAndPlain takeWithShoutAnalysed(const QString& input, const QString& output, const Arguments& arguments,
                                   Progress& progress)
{
    const std::optional<double> rateHz =
        arguments.text("rate") == "none" ? std::nullopt : arguments.number("rate", Resonance::rateLimits);
    OpenTake open = takeForShout(input, output, arguments, progress);
    std::optional<OpenTake> plain =
        secondTake("plain", input, output, arguments, AudioNeed::Always, progress);
    if (const QString reason = plain ? whyNoShoutAnalysis(*plain) : QString(); !reason.isEmpty())
        throw FileError(arguments.has("plain") ? arguments.text("plain") : input, reason);
    const TimeSpan span = shoutSpanOf(open, input, arguments);
    const ShoutScope scope = shoutScopeOf(arguments);
    if (arguments.has("rate"))
        setStretch(open.take.study<Shout>().givenRatesHz, span, rateHz);
    if (plain || scope == ShoutScope::OnePassage || arguments.has("rate") ||
        open.take.study<Shout>().passages.empty()) {
        TakeId& plainId = open.take.study<Shout>().plainTake;
        if (!plain && plainId > noTake) {
            plain = chosenPlainTake(projectIn(input, output), open.take, progress);
            if (plain)
                printRemark(input, Cli::tr("It is compared with %1, the project’s plain take.")
                                       .arg(quoted(plain->take.name)));
        }
        plainId = idOfSecondTake(plain, "plain", input, arguments);
        const ShoutPassages passages =
            analyseShoutAgain(open, span, scope, plain ? &*plain : nullptr, progress);
        putPassages(open.take.study<Shout>().passages, passages, span);
    }
    return {std::move(open), std::move(plain)};
}

} // namespace fushi::cli
