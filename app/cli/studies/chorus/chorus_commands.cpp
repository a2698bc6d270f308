#include "app/cli/studies/chorus/chorus_commands.h"

#include "app/cli/annotation_input.h"
#include "app/cli/progress_line.h"
#include "app/cli/report_output.h"
#include "app/cli/studies/chorus/chorus_input.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/sound/audio_writer.h"
#include "core/playback/heard_mix.h"
#include "core/project/out_of_date.h"
#include "core/project/project_file.h"
#include "core/project/study.h"
#include "core/studies/chorus/chorus_names.h"
#include "core/studies/chorus/chorus_report.h"
#include "core/studies/chorus/chorus_study.h"
#include "core/studies/chorus/fit_findings.h"
#include "core/studies/chorus/maths/chorus.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonObject>

namespace fushi::cli {
namespace {

QList<QCommandLineOption> chorusSpanOptions()
{
    return {{"from", Cli::tr("Where to start, in the guide’s time. Default: 0."), "S"},
            {"to", Cli::tr("Where to end. Default: the end."), "S"}};
}

QCommandLineOption heardWithOption()
{
    return {"with", Cli::tr("Who else is heard: alone, guide or all."), "NAME"};
}

QCommandLineOption asPaperOption()
{
    return {"as-paper", Cli::tr("Fit by plain least squares at the score’s own times, as the paper does.")};
}

SpringMethod springMethodOf(const Arguments& arguments)
{
    return arguments.has("as-paper") ? SpringMethod::Paper : SpringMethod::OwnTiming;
}

/// Fits the chosen takes together, and gives the result to each of them in the project.
SpringFit fitChosen(ChorusInput& input, TimeSpan span, SpringMethod method)
{
    SpringFit fit = fitTakes(input.project, input.chosen, span, method);
    for (const Shared<Take>& chosen : input.chosen) {
        Take take = *chosen;
        adoptSpringFit(take, fit, input.project, input.chosen, span);
        input.project.put(std::move(take));
    }
    return fit;
}

ExitStatus runChorusFit(const Arguments& arguments)
{
    ProgressLine line(1);
    ChorusInput input = chorusInputOf(arguments, line.progressOf(0));
    const Shared<Take> first = input.chosen.front();
    if (arguments.has("singer") && first->study<ChorusPart>().isSinger())
        input.chosen = takesAs(input.project, first->study<ChorusPart>().role, singerOf(*first));
    if (arguments.has("solo")) {
        const TakeId id = addSinging(input.project, arguments.text("solo"), ChorusRole::Solo, arguments,
                                     line.progressOf(0), singerOf(*first));
        Take solo = *input.project.find(id);
        solo.study<ChorusPart>().offsetSeconds = foundOffsetSeconds(input.project, solo);
        input.project.put(std::move(solo));
    }
    const SpringFit fit = fitChosen(input, input.span, springMethodOf(arguments));
    if (isProjectFile(arguments.text("output")))
        writeProject(arguments.output(), input.project);
    else if (arguments.has("output"))
        writeReportPage(arguments.output(),
                        {pageOf("contour", {},
                                std::make_shared<ChorusQuery>(ChorusQuery{
                                    input.project, input.project.find(first->id), {}, input.span}),
                                modelOverTime)},
                        arguments);

    ResultTable table = springFitTable();
    table.rows = {rowOf(fit, first->study<ChorusPart>().role)};
    QJsonObject summary = jsonOf(table).first().toObject();
    summary["offset_s"] = first->study<ChorusPart>().offsetSeconds;
    summary["verdict"] = verdictOn(fit, first->study<ChorusPart>().role);
    print(summary);
    return Done;
}

ExitStatus runChorusAdd(const Arguments& arguments)
{
    const QString output = arguments.output();
    if (!isProjectFile(output) || arguments.inputs().isEmpty())
        throw UsageError(Cli::tr("Name recordings or pitch tracks, and a .fushi project with -o."));
    arguments.refuseToOverwriteInputs(output);
    const ChorusRole role =
        arguments.choice<ChorusRole>("role", chorusRoleNames).value_or(ChorusRole::Chorus);
    ProgressLine line(1);
    Project project = QFileInfo::exists(output) ? readProject(output) : Project();
    // Singers who came before any guide could not be placed.
    std::vector<TakeId> unplaced;
    for (const Shared<Take>& take : guideOf(project) ? Takes() : project.takes) {
        if (take->study<ChorusPart>().isUnplaced())
            unplaced.push_back(take->id);
    }
    if (arguments.has("guide"))
        addSinging(project, arguments.text("guide"), ChorusRole::Guide, arguments, line.progressOf(0));
    std::vector<TakeId> ids;
    for (const QString& path : arguments.inputs())
        ids.push_back(addSinging(project, path, role, arguments, line.progressOf(0), arguments.text("singer"),
                                 arguments.text("group")));
    applyScoreOption(project, guideOf(project) ? guideOf(project)->id : ids.front(), arguments,
                     line.progressOf(0));
    if (const Shared<Take> guide = guideOf(project); guide && arguments.has("make-score")) {
        Take scored = *guide;
        scored.score = scoreFromGuide(*guide);
        forgetNotesInStudies(scored, wholeTake);
        project.put(std::move(scored));
    }
    // An accompaniment has no melody to be placed by.
    if (role != ChorusRole::Guide && (role != ChorusRole::Accompaniment || arguments.has("offset")))
        placeTakes(project, ids, givenOffsetOf(arguments));
    placeTakes(project, unplaced, std::nullopt);
    writeProject(output, project);
    for (const TakeId id : ids)
        print(QJsonObject{{"take", project.find(id)->name},
                          {"offset_s", project.find(id)->study<ChorusPart>().offsetSeconds}});
    return Done;
}

ExitStatus runChorusReport(const Arguments& arguments)
{
    ProgressLine line(1);
    const ChorusInput input = chorusInputOf(arguments, line.progressOf(0));
    const Shared<Take> partner =
        arguments.has("partner")
            ? input.project.find(
                  takeNamed(arguments.text("partner"), input.project, arguments.inputs().front()).id)
        : input.chosen.size() > 1 ? input.chosen[1]
                                  : Shared<Take>();
    const Report report =
        chorusReport({input.project, input.chosen.front(), partner, input.span, springMethodOf(arguments)});
    if (arguments.has("output")) {
        writeReportPage(arguments.output(), report, arguments);
        return Done;
    }
    const Result result =
        resultOn(report, arguments.has("page") ? arguments.text("page") : report.front().key);
    printRemarks(arguments.inputs().front(), result.outOfDate);
    print(QJsonObject{{"note", result.note}, {"rows", jsonOf(result.table)}});
    return Done;
}

ExitStatus runChorusRender(const Arguments& arguments)
{
    const QString output = arguments.output();
    ProgressLine line(1);
    Progress& progress = line.progressOf(0);
    ChorusInput input = chorusInputOf(arguments, progress);
    const TakeId id = input.chosen.front()->id;
    if (!input.chosen.front()->study<ChorusPart>().fit)
        fitChosen(input, allSharedTime, SpringMethod::OwnTiming);
    Take take = *input.project.find(id);
    Springs& springs = take.study<ChorusPart>().springs;
    springs = {arguments.number("alpha", Springs::alphaLimits).value_or(springs.alpha),
               arguments.number("beta-score", Springs::betaLimits).value_or(springs.betaScore),
               arguments.number("beta-guide", Springs::betaLimits).value_or(springs.betaGuide)};
    if (const std::optional<double> coupling = arguments.number("coupling", {0, 1}))
        springs = springs.withCoupling(*coupling);
    take.study<ChorusPart>().heardWith =
        arguments.choice<HeardWith>("with", heardWithNames).value_or(take.study<ChorusPart>().heardWith);

    SoundSources sources{input.project, take, {}};
    openHeardRecordings(sources, progress);
    printRemarks(arguments.inputs().front(), sentencesOf(outOfDateIn(input.project, take, chorusStudyName)));
    const Version version = arguments.choice<Version>("hear", versionNames).value_or(Version::Model);
    if (const QString reason = whyUnheard(take, sources.recordingOf(take), version); !reason.isEmpty())
        throw FileError(arguments.inputs().front(), reason);
    const double offsetSeconds = take.study<ChorusPart>().offsetSeconds;
    writeAudio(
        output,
        *heardSamples(sources, version,
                      TimeSpan{input.span.startSeconds + offsetSeconds, input.span.endSeconds + offsetSeconds}
                          .clampedTo({0, take.durationSeconds()})),
        progress);
    return Done;
}

Command chorusFitCommand()
{
    return {
        .name = "chorus fit",
        .inputs = "TRACK|AUDIO... --guide TRACK|AUDIO --score SCORE",
        .summary = Cli::tr("Fit the one-mass-two-spring model to a singer."),
        .details =
            Cli::tr("Several inputs share one model. A project brings its own guide and score. "
                    "The JSON gives α, both β, the coupling and their 95 % intervals, and the coupling that "
                    "likeness alone gives. What cannot be known, or lies at a bound, is null."),
        .example = "singer.wav --guide guide.wav --score song.mid -o contour.pdf",
        .options =
            QList<QCommandLineOption>{
                outputOption(Cli::tr("The contour as a table or a plot, or a project.")),
                {"singer", Cli::tr("In a project: fit all of that take’s singer in its role.")},
                {"solo", Cli::tr("A take that she sang without hearing the guide, to compare with."), "FILE"},
                asPaperOption()} +
            chorusSpanOptions() + chorusInputOptions() + reportOptions("contour"),
        .run = runChorusFit,
        .paints = true};
}

Command chorusAddCommand()
{
    return {.name = "chorus add",
            .inputs = "TRACK|AUDIO... -o FUSHI",
            .summary = Cli::tr("Add takes to a chorus project, in time with its guide."),
            .details =
                Cli::tr("The project is made if it does not exist. A line of JSON gives each take’s offset."),
            .example =
                "a1.wav a2.wav --singer A --group novice --guide guide.wav --score song.mid -o study.fushi",
            .options =
                QList<QCommandLineOption>{
                    outputOption(Cli::tr("The project.")),
                    {"role", Cli::tr("chorus (default), solo, guide, accompaniment or none."), "NAME"},
                    {"singer", Cli::tr("Who sings."), "NAME"},
                    {"group", Cli::tr("The singer’s group, such as novice."), "NAME"},
                    {"make-score", Cli::tr("Make the score from the guide’s singing, on equal semitones.")}} +
                chorusInputOptions(),
            .run = runChorusAdd};
}

Command chorusReportCommand()
{
    return {.name = "chorus report",
            .inputs = "PROJECT|AUDIO... [--page NAME] [-o CSV|PDF|SVG|PNG]",
            .summary = Cli::tr("Give a table or a plot of entrainment, of the singers, or of a live pair."),
            .details =
                Cli::tr("Without -o the table is printed as JSON. The page pair takes two recordings, or "
                        "--take and --partner."),
            .example = "study.fushi --page singers -o matrix.pdf",
            .options =
                QList<QCommandLineOption>{
                    outputOption(Cli::tr("A table or a plot.")),
                    {"partner", Cli::tr("The take of the other live singer, by its name or number."), "TAKE"},
                    asPaperOption()} +
                reportOptions("phase, difference, spread, tests, contour, fits, groups, singers, pair") +
                chorusSpanOptions() + chorusInputOptions(),
            .run = runChorusReport,
            .paints = true};
}

Command chorusRenderCommand()
{
    return {.name = "chorus render",
            .inputs = "PROJECT|AUDIO -o WAV|FLAC",
            .summary = Cli::tr("Have a singer’s voice follow the model’s contour."),
            .details = Cli::tr("The parameters start from the take’s own, or else from a fit."),
            .example = "study.fushi --take 3 --coupling 0.9 --with guide -o pulled.wav",
            .options =
                QList<QCommandLineOption>{
                    outputOption(Cli::tr("The sound.")),
                    {"alpha", Cli::tr("The friction, in 1/s."), "X"},
                    {"beta-score", Cli::tr("The score’s spring, in 1/s²."), "X"},
                    {"beta-guide", Cli::tr("The guide’s spring, in 1/s²."), "X"},
                    {"coupling", Cli::tr("The guide’s share of the two springs, 0 to 1."), "X"},
                    {"hear", Cli::tr("model (default), edited, resynthesis or recording."), "NAME"},
                    heardWithOption()} +
                chorusSpanOptions() + chorusInputOptions(),
            .run = runChorusRender};
}

} // namespace

StudyCommands chorusCommands()
{
    return {
        .commands = {chorusFitCommand(), chorusAddCommand(), chorusReportCommand(), chorusRenderCommand()},
        .soundOptions = {heardWithOption()},
        .applySoundOptions = [](Take& take, const Arguments& arguments) {
            take.study<ChorusPart>().heardWith =
                arguments.choice<HeardWith>("with", heardWithNames).value_or(HeardWith::Alone);
        }};
}

} // namespace fushi::cli
