#include "app/cli/notation_options.h"

#include "app/cli/annotation_input.h"
#include "core/project/choice_names.h"

#include <QFileInfo>

namespace fushi::cli {
namespace {

Metre metreIn(const QString& text)
{
    const Metre metre{text.section(u'/', 0, 0).toInt(), text.section(u'/', 1).toInt()};
    if (!metre.isValid())
        throw UsageError(
            Cli::tr("--metre takes a time signature such as 3/4 or 6/8, not %1.").arg(quoted(text)));
    return metre;
}

void takeBeats(Take& take, const QString& wanted)
{
    take.notation.beatTier = wanted.toStdString();
    if (std::ranges::count(take.tiers, take.notation.beatTier, &Tier::name) > 0 || !QFileInfo::exists(wanted))
        return;
    const FileContent content = readAnnotations(wanted, ReadOptions());
    if (content.tiers.empty())
        throw FileError(wanted, Cli::tr("it holds no tier of beats."));
    if (content.tiers.size() > 1)
        printRemark(wanted, Cli::tr("Its first tier was taken for the beats."));
    take.notation.beatTier = QFileInfo(wanted).fileName().toStdString();
    take.tiers.push_back(content.tiers.front());
    take.tiers.back().name = take.notation.beatTier;
}

} // namespace

QList<QCommandLineOption> notationOptions()
{
    return {
        {"notate",
         Cli::tr("For MusicXML: semitones (default), after taking out the singer’s tuning; cents, which adds "
                 "the rest as text; or exact."),
         "NAME"},
        {"rhythm",
         Cli::tr(
             "For MusicXML and MIDI: written (default), as in the imported score if there is one; or free."),
         "NAME"},
        {"tempo", Cli::tr("Write in bars, at so many beats a minute."), "N"},
        {"downbeat", Cli::tr("With --tempo: the time at which a bar starts. Default: the first note’s."),
         "S"},
        {"beats",
         Cli::tr("Write in bars, on the beats of this tier or file. A beat labelled 1 starts a bar."),
         "TIER"},
        {"metre", Cli::tr("With --tempo or --beats: the time signature. Default: 4/4."), "N/N"},
        {"grid",
         Cli::tr("With --tempo or --beats: 4, 8, 16 (default) or 32 steps to a whole note, or 12 or 24 for "
                 "triplets."),
         "N"},
    };
}

void applyNotationOptions(Take& take, const Arguments& arguments)
{
    Notation& notation = take.notation;
    if (std::ranges::count_if(std::array{"rhythm", "tempo", "beats"},
                              [&](const char* one) { return arguments.has(one); }) > 1)
        throw UsageError(Cli::tr("Use only one of --rhythm, --tempo and --beats."));
    notation.pitch = arguments.choice<Notation::Pitch>("notate", notatedPitchNames).value_or(notation.pitch);
    notation.rhythm = arguments.choice<Notation::Rhythm>("rhythm", std::span(notatedRhythmNames).first(2))
                          .value_or(notation.rhythm);
    if (const std::optional<double> tempo = arguments.number("tempo", Notation::tempoLimits)) {
        notation.rhythm = Notation::Rhythm::Tempo;
        notation.tempo = *tempo;
    }
    if (arguments.has("beats")) {
        notation.rhythm = Notation::Rhythm::Beats;
        takeBeats(take, arguments.text("beats"));
    }
    if (arguments.has("downbeat"))
        notation.downbeatSeconds = arguments.number("downbeat", limits::seconds);
    if (arguments.has("metre"))
        notation.metre = metreIn(arguments.text("metre"));
    if (const std::optional<int> grid =
            arguments.choice<int>("grid", std::array{"4", "8", "12", "16", "24", "32"}))
        notation.grid = Notation::grids[*grid];
    if (notation.rhythm < Notation::Rhythm::Tempo &&
        (arguments.has("downbeat") || arguments.has("metre") || arguments.has("grid")))
        throw UsageError(Cli::tr("--metre, --grid and --downbeat need --tempo or --beats."));
}

} // namespace fushi::cli
