#include "app/cli/studies/listening/listening_commands.h"

#include "app/cli/annotation_input.h"
#include "app/cli/progress_line.h"
#include "app/cli/report_output.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/playback/study_sound.h"
#include "core/project/project_file.h"
#include "core/signal/audio_edits.h"
#include "core/studies/listening/listening_names.h"
#include "core/studies/listening/listening_report.h"
#include "core/studies/listening/test_folder.h"
#include "core/studies/listening/test_templates.h"

#include <QDir>
#include <QJsonObject>
#include <QScopeGuard>

namespace fushi::cli {
namespace {

QCommandLineOption designOption()
{
    return {"design", Cli::tr("2afc, rated-pair, choice or abx."), "NAME"};
}

void printProblems(const QStringList& problems)
{
    for (const QString& problem : problems)
        printProblem(problem);
}

Responses responsesIn(const Arguments& arguments)
{
    if (arguments.inputs().isEmpty())
        throw UsageError(Cli::tr("Name tables of answers, or a test’s folders."));
    std::optional<Design> design = arguments.choice<Design>("design", designNames);
    std::vector<Answer> answers;
    std::map<QString, TestRun> runs;
    for (const QString& path : arguments.inputs()) {
        if (!isTestFolder(path)) {
            if (!design)
                throw UsageError(Cli::tr("Say with --design what kind of test the table is from."));
            std::ranges::move(readTableWith(path, readOptionsIn(arguments),
                                            [&](Reading& reading) { return readAnswers(reading, *design); }),
                              std::back_inserter(answers));
            continue;
        }
        const ListeningTest test = readTest(path);
        if (std::exchange(design, test.design).value_or(test.design) != test.design)
            throw FileError(path,
                            Cli::tr("this test has the design %1.").arg(nameAmong(designNames, test.design)));
        QStringList problems;
        for (const TestRun& run : readRuns(test, problems)) {
            if (TestRun& kept = runs[run.id]; run.answeredCount() > kept.answeredCount())
                kept = run;
        }
        printProblems(problems);
    }
    std::vector<TestRun> distinct(runs.size());
    std::ranges::transform(runs, distinct.begin(), [](const auto& entry) { return entry.second; });
    std::ranges::move(answersIn(distinct), std::back_inserter(answers));
    const auto given = [&](const QString& option) {
        return arguments.has(option) ? std::optional(arguments.text(option)) : std::nullopt;
    };
    Responses responses = filtered({*design, std::move(answers)}, given("listener"), given("item"));
    if (responses.answers.empty())
        throw FileError(arguments.inputs().front(), Cli::tr("it holds no such answers."));
    return responses;
}

ExitStatus runListeningAnalyze(const Arguments& arguments)
{
    const Responses responses = responsesIn(arguments);
    if (arguments.has("output"))
        writeReportPage(arguments.output(), listeningReport(responses), arguments);
    print(listeningSummary(responses));
    return Done;
}

std::vector<const char*> experimentKeys()
{
    std::vector<const char*> keys;
    std::ranges::transform(allExperiments(), std::back_inserter(keys), &Experiment::key);
    return keys;
}

SoundSources sourcesOfProject(const Arguments& arguments, Progress& progress)
{
    if (arguments.inputs().size() != 1 || !isProjectFile(arguments.inputs().front()))
        throw UsageError(Cli::tr("A template is filled from one project."));
    SoundSources sources{readProject(arguments.inputs().front()), {}, {}};
    sources.take = chosenTake(sources.project, arguments.inputs().front(), arguments);
    if (arguments.has("take"))
        sources.project.takes = {sources.take};
    openRecordings(sources, sources.project.takes, progress);
    return sources;
}

ExitStatus runListeningMake(const Arguments& arguments)
{
    if (arguments.inputs().isEmpty())
        throw UsageError(Cli::tr("Name the sounds to compare, or a project and a --template."));
    if (isTestFolder(arguments.output()))
        throw FileError(arguments.output(),
                        Cli::tr("this folder holds a test already. Choose an empty one."));
    ProgressLine line(1);
    Progress& progress = line.progressOf(0);
    ListeningTest test = newListeningTest(QDir(arguments.output()).absolutePath());
    test.name = QDir(test.folder).dirName();
    const QDir sounds(QDir(test.folder).filePath("sounds"));
    QScopeGuard tidying([sounds, before = sounds.entryList(QDir::Files), hadFolder = sounds.exists()] {
        for (const QString& name : sounds.entryList(QDir::Files)) {
            if (!before.contains(name))
                QFile::remove(sounds.filePath(name));
        }
        if (!hadFolder)
            QDir().rmdir(sounds.path());
    });
    const bool hasSpan = arguments.has("from") || arguments.has("to");
    if (const std::optional<int> which = arguments.choice<int>("template", experimentKeys())) {
        const SoundSources sources = sourcesOfProject(arguments, progress);
        const TimeSpan selection =
            hasSpan ? arguments.span().clampedTo({0, sources.take->durationSeconds()}) : TimeSpan();
        fillFromPlan(test, allExperiments()[*which].plan(sources, selection), progress);
    } else {
        for (const QString& path : arguments.inputs()) {
            const AudioPointer audio = recordingNamed(path, arguments, progress).audio.source;
            const QFileInfo file(path);
            test.put(keepSound(
                test.folder, file.absoluteDir().dirName() + (file.absoluteDir().isRoot() ? "1" : ""),
                file.completeBaseName(),
                *excerptOf(audio, arguments.span().clampedTo({0, audio->durationSeconds()})), progress));
        }
    }
    test.design = arguments.choice<Design>("design", designNames).value_or(test.design);
    test.question = arguments.has("question") ? arguments.text("question") : test.question;
    test.scale = arguments.has("scale") ? arguments.text("scale").split(u'|').mid(0, 5) : test.scale;
    for (const auto& [option, field, limits] :
         {std::tuple("repeats", &test.repeats, ListeningTest::repeatLimits),
          {"practice", &test.practiceTrials, ListeningTest::practiceLimits},
          {"replays", &test.replays, ListeningTest::replayLimits},
          {"seed", &test.seed, Limits{0, 1e9}}})
        *field = static_cast<int>(arguments.number(option, limits).value_or(*field));
    if (const QString reason = whyNotRunnable(test); !reason.isEmpty())
        throw FileError(arguments.output(), reason);
    writeTest(test);
    tidying.dismiss();
    print(QJsonObject{{"stimuli", static_cast<qint64>(test.stimuli.size())},
                      {"trials", static_cast<qint64>(trialCount(test.plan()))}});
    return Done;
}

ExitStatus runListeningMerge(const Arguments& arguments)
{
    if (arguments.inputs().isEmpty())
        throw UsageError(Cli::tr("Name the folders that have come back."));
    const ListeningTest test = readTest(arguments.output());
    QStringList problems;
    int newCount = 0;
    for (const QString& path : arguments.inputs()) {
        try {
            newCount += mergeRuns(test, path, problems);
        } catch (const FileError& error) {
            problems << describe(error);
        }
    }
    printProblems(problems);
    print(QJsonObject{{"new_answers", newCount}});
    return problems.isEmpty() ? Done : BadInput;
}

Command listeningAnalyzeCommand()
{
    return {.name = "listening analyze",
            .inputs = "CSV|FOLDER... [--design NAME]",
            .summary = Cli::tr("Give the statistics of a listening test."),
            .details = Cli::tr("A table has the columns listener, item, stimuli and response, with the "
                               "stimuli as a|b in the order played. The JSON holds every page’s table."),
            .example = "answers.csv --design 2afc --page wins -o wins.pdf",
            .options =
                QList<QCommandLineOption>{designOption(),
                                          {"listener", Cli::tr("Only this listener’s answers."), "NAME"},
                                          {"item", Cli::tr("Only this item’s answers."), "NAME"},
                                          outputOption(Cli::tr("A table or a plot."))} +
                reportOptions("choices, ratings, abx, wins, pairs, scores, factors, listeners, answers") +
                tableOptions(),
            .run = runListeningAnalyze,
            .paints = true};
}

Command listeningMakeCommand()
{
    const std::vector<const char*> keys = experimentKeys();
    return {.name = "listening make",
            .inputs = "AUDIO...|PROJECT -o FOLDER",
            .summary = Cli::tr("Make a listening test’s folder."),
            .details = Cli::tr("Sounds from one folder are one item, and are labelled by their names. “fushi "
                               "FOLDER” opens the test to be run."),
            .example = "phrase-1/*.wav phrase-2/*.wav --design rated-pair -o test",
            .options = {outputOption(Cli::tr("The folder.")),
                        designOption(),
                        {"template",
                         Cli::tr("A paper’s experiment, from a project: %1.")
                             .arg(QStringList(keys.begin(), keys.end()).join(", ")),
                         "NAME"},
                        takeChoiceOption(),
                        {"from", Cli::tr("Where the sounds start. Default: 0."), "S"},
                        {"to", Cli::tr("Where to end. Default: the end."), "S"},
                        {"question", Cli::tr("What the listener is asked."), "TEXT"},
                        {"scale", Cli::tr("What the ratings 1 to 5 mean, with | between them."), "TEXT"},
                        {"repeats", Cli::tr("How often each listener hears each comparison."), "N"},
                        {"practice", Cli::tr("How many trials come first and do not count."), "N"},
                        {"replays", Cli::tr("How often a trial may be heard again."), "N"},
                        {"seed", Cli::tr("With a listener’s name, it fixes the order of the trials."), "N"}},
            .run = runListeningMake};
}

Command listeningMergeCommand()
{
    return {.name = "listening merge",
            .inputs = "FOLDER... -o FOLDER",
            .summary = Cli::tr("Bring answers from other computers into a test."),
            .details = Cli::tr("No answer is counted twice, however often a folder is merged."),
            .example = "room-1/test room-2/test -o test",
            .options = {outputOption(Cli::tr("The test’s own folder."))},
            .run = runListeningMerge};
}

} // namespace

StudyCommands listeningCommands()
{
    return {.commands = {listeningMakeCommand(), listeningMergeCommand(), listeningAnalyzeCommand()}};
}

} // namespace fushi::cli
