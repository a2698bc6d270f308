#include "app/cli/annotation_input.h"
#include "app/cli/batch.h"
#include "app/cli/figure_options.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/sentences.h"
#include "core/project/choice_names.h"
#include "core/project/out_of_date.h"
#include "widgets/lanes/sound_lanes.h"
#include "widgets/lanes/study_lanes.h"
#include "widgets/lanes/tier_lane.h"

namespace fushi::cli {
namespace {

QStringList figureLaneNames()
{
    return laneKeys() << "tiers";
}

Display withOptions(Display display, const Arguments& arguments)
{
    display.axis = arguments.choice<PitchAxis>("axis", pitchAxisNames).value_or(display.axis);
    display.referenceHz =
        arguments.number("reference", Display::referenceLimits).value_or(display.referenceHz);
    display.scale = arguments.choice<Scale>("scale", scaleNames).value_or(display.scale);
    display.hon = static_cast<int>(arguments.number("hon", Display::honLimits).value_or(display.hon));
    display.windowMs = arguments.number("window", Display::windowLimits).value_or(display.windowMs);
    display.rangeDb = arguments.number("range", Display::rangeLimits).value_or(display.rangeDb);
    display.colours =
        arguments.choice<SpectrogramColours>("colours", spectrogramColourNames).value_or(display.colours);
    display.showsEnvelope = display.showsEnvelope || arguments.has("envelope");
    display.wideShowsEnvelope = display.wideShowsEnvelope || arguments.has("envelope");
    display.isSharpened = display.isSharpened && !arguments.has("no-sharpening");
    for (const QString& key : arguments.text("hide").split(u',', Qt::SkipEmptyParts))
        display.hiddenCurves.insert(key.trimmed().toStdString());
    return display;
}

void refuseUnknownCurves(const Lanes& lanes, const Arguments& arguments)
{
    QStringList known;
    for (const std::shared_ptr<Lane>& lane : lanes) {
        for (const std::shared_ptr<Layer>& layer : lane->layers) {
            if (const std::optional<Layer::Legend> legend = layer->legend({});
                legend && legend->key != nullptr)
                known << QString::fromStdString(curveKeyOf(*lane, *legend));
        }
    }
    for (const QString& key : arguments.text("hide").split(u',', Qt::SkipEmptyParts)) {
        if (!known.contains(key.trimmed()))
            throw UsageError(Cli::tr("--hide takes some of %1.").arg(known.join(u',')));
    }
}

Lanes chosenLanes(Editor& editor, const Arguments& arguments)
{
    const QStringList known = figureLaneNames();
    const QStringList wanted =
        arguments.has("lanes") ? arguments.text("lanes").remove(u' ').split(u',') : known;
    if (!std::ranges::all_of(wanted, [&](const QString& name) { return known.contains(name); }))
        throw UsageError(Cli::tr("--lanes takes some of %1.").arg(known.join(u',')));
    Lanes lanes =
        lanesOf(editor, {.showsModels = !arguments.has("no-model"), .showsParts = arguments.has("parts")});
    for (const std::shared_ptr<Lane>& lane : lanes) {
        const bool showsSound = lane->key == waveformLaneKey || lane->key == spectrogramLaneKey;
        lane->isShown = arguments.has("lanes") ? wanted.contains(lane->key)
                                               : lane->isShown || (arguments.has("parts") && !showsSound);
    }
    std::erase_if(lanes, [&](const std::shared_ptr<Lane>& lane) { return !wanted.contains(lane->key); });
    for (int tier = 0; tier < std::ssize(editor.take().tiers) && wanted.contains("tiers"); ++tier)
        lanes.push_back(std::make_shared<Lane>(tierLane(editor, tier, {})));
    for (const std::shared_ptr<Lane>& lane : lanes) {
        if (lane->fittingRange)
            lane->range = lane->fittingRange().value_or(lane->range);
    }
    hideCurves(lanes, editor.take().display);
    refuseUnknownCurves(lanes, arguments);
    return lanes;
}

void drawFigure(const QString& input, const QString& output, const Arguments& arguments, Progress& progress)
{
    FigureOptions options = figureOptionsFrom(arguments);
    const Project project = projectIn(input, output);
    OpenTake open = analysedTake(project, input, arguments, AudioNeed::Always, progress);
    open.take.display = withOptions(open.take.display, arguments);
    const TimeSpan span = arguments.span().clampedTo({0, open.take.durationSeconds()});
    if (span.lengthSeconds() < 0.001)
        throw FileError(input, Cli::tr("it has nothing between --from and --to; it lasts %1 s.")
                                   .arg(open.take.durationSeconds()));
    const QStringList outOfDate = sentencesOf(outOfDateIn(project, open.take, {}, span));
    printRemarks(input, outOfDate);
    options.warning = joinedSentences(outOfDate);

    Workspace workspace;
    Editor editor(workspace);
    // A study may draw the pitch of other takes too. Their recordings need not be opened for that.
    for (const Shared<Take>& each : project.takes) {
        Take other = *each;
        other.audio.reset();
        if (other.id != open.take.id)
            workspace.addTake({other, {}});
    }
    workspace.addTake(open);
    editor.setView(span); // a legend speaks of what is in view
    options.rowCount = static_cast<int>(arguments.number("rows", FigureOptions::rowLimits).value_or(1));
    printRemarks(output, writeFigure(output, chosenLanes(editor, arguments), span, options));
}

ExitStatus runFigure(const Arguments& arguments)
{
    return runBatch(
        arguments, {takeExtensions(), figureExtensions()},
        [&](const QString& input, const QString& output, Progress& progress) {
            drawFigure(input, output, arguments, progress);
        },
        FileOrder::OneAtATime);
}

} // namespace

Command figureCommand()
{
    const auto oneOf = [](const auto& names) { return QStringList(names.begin(), names.end()).join(", "); };
    return {
        .name = "figure",
        .inputs = "AUDIO... -o PDF|SVG|PNG|FOLDER",
        .summary = Cli::tr("Draw the lanes as a figure for print."),
        .details = Cli::tr(
            "Empty lanes are left out. For a project, the take’s own display settings are the defaults."),
        .example = "study.fushi --from 12 --to 18 --greyscale --axis twelve -o figure.pdf",
        .options =
            QList<QCommandLineOption>{
                outputOption(Cli::tr("The figure, or a folder for several.")),
                formatOption(),
                {"from", Cli::tr("Where the figure starts. Default: 0."), "S"},
                {"to", Cli::tr("Where it ends. Default: the end of the take."), "S"},
                {"lanes",
                 Cli::tr("Some of %1. Default: all but waveform, spectrogram, vibrato and residual.")
                     .arg(figureLaneNames().join(u',')),
                 "LIST"},
                {"parts", Cli::tr("Show the fit’s parts: the note component, the vibrato and the residual.")},
                {"rows",
                 Cli::tr("Set the passage in so many rows, each of that height. A PDF gets more pages as it "
                         "needs them."),
                 "N"},
                {"hide", Cli::tr("Curves to leave out, such as pitch/model,pitch/notes."), "LIST"},
                {"no-sharpening", Cli::tr("Draw the harmonics as a plain spectrogram does.")},
                {"no-model", Cli::tr("Leave out the models’ curves over the sung ones.")},
                {"axis", Cli::tr("What the pitch axis reads in: %1.").arg(oneOf(pitchAxisNames)), "NAME"},
                {"reference", Cli::tr("The zero of an axis in cents."), "HZ"},
                {"scale", Cli::tr("Guide lines: %1.").arg(oneOf(scaleNames)), "NAME"},
                {"hon", Cli::tr("The scale’s first degree, from 1 (A) to 12."), "N"},
                {"window", Cli::tr("The spectrogram’s window. Default: 60."), "MS"},
                {"envelope", Cli::tr("Show the STRAIGHT envelope in place of the harmonics.")},
                {"range", Cli::tr("The spectrogram’s range. Default: 62."), "DB"},
                {"colours", Cli::tr("The spectrogram’s colours: %1.").arg(oneOf(spectrogramColourNames)),
                 "NAME"},
            } +
            figurePageOptions() + takeOptions(),
        .run = runFigure,
        .paints = true};
}

} // namespace fushi::cli
