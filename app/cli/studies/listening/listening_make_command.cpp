#include "app/cli/progress_line.h"
#include "app/cli/studies/listening/listening_commands.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/playback/study_sound.h"
#include "core/project/project_file.h"
#include "core/signal/audio_edits.h"
#include "core/studies/listening/listening_names.h"
#include "core/studies/listening/test_folder.h"
#include "core/studies/listening/test_templates.h"

#include <QDir>
#include <QJsonObject>
#include <QScopeGuard>

namespace fushi::cli {
namespace {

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
        const ExperimentPlan plan = allExperiments()[*which].plan(sources, selection);
        fillFromPlan(test, plan, progress);
        if (!plan.warning.isEmpty())
            printRemark(arguments.inputs().front(), plan.warning);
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
    test.instructions = arguments.text("instructions");
    test.consent = arguments.text("consent");
    test.background = backgroundQuestionsIn(arguments.texts("ask").join(u'\n'));
    test.checksVolume = !arguments.has("no-volume-check");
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

} // namespace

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
                        {"instructions", Cli::tr("What the listener reads first."), "TEXT"},
                        {"consent", Cli::tr("What she must agree to before she starts."), "TEXT"},
                        {"ask",
                         Cli::tr("A background question, with any choices after it, as in “Do you sing? | "
                                 "yes | no”. May be repeated."),
                         "TEXT"},
                        {"no-volume-check", Cli::tr("Start without a sound to set the volume by.")},
                        {"repeats", Cli::tr("How often each listener hears each comparison."), "N"},
                        {"practice", Cli::tr("How many trials come first and do not count."), "N"},
                        {"replays", Cli::tr("How often a trial may be heard again."), "N"},
                        {"seed", Cli::tr("With a listener’s name, it fixes the order of the trials."), "N"}},
            .run = runListeningMake};
}

} // namespace fushi::cli
