#include "core/studies/listening/test_folder.h"

#include "core/files/file_io.h"
#include "core/files/sound/audio_writer.h"
#include "core/project/take_audio.h"
#include "core/signal/progress.h"
#include "core/studies/listening/listening_json.h"
#include "core/studies/listening/maths/loudness.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QUuid>
#include <QtEndian>

namespace fushi {
namespace {

struct TestFolder {
    Q_DECLARE_TR_FUNCTIONS(TestFolder)
};

constexpr qint64 mostTestBytes = 16 * megabyte;
constexpr auto testFileName = "test.json";

QString soundPath(const QString& folder, const Stimulus& stimulus)
{
    return QDir(folder).filePath("sounds/" + stimulus.file);
}

QFileInfoList runFilesIn(const QString& folder)
{
    return QDir(QDir(folder).filePath("answers")).entryInfoList({"[0-9]*.json"}, QDir::Files, QDir::Name);
}

JsonNode openTestFile(const QString& path)
{
    JsonNode root(path, readFile(path, mostTestBytes));
    if (!root["fushi_test_version"].exists())
        throw FileError(path, TestFolder::tr("it does not belong to a listening test of Fushi’s."));
    if (root["fushi_test_version"].integer({1, 1e9}) > testFormatVersion)
        throw FileError(path, TestFolder::tr("it was made by a newer Fushi. Please update this one."));
    return root;
}

void writeTestFile(const QString& path, QJsonObject object)
{
    object.insert("fushi_test_version", testFormatVersion);
    makeFolder(QFileInfo(path).path());
    writeAtomically(path, QJsonDocument(object).toJson());
}

Answer trialFrom(const JsonNode& node, const ListeningTest& test, const QString& listener)
{
    Answer trial{.listener = listener,
                 .item = node["item"].text(),
                 .stimuli = {},
                 .isPractice = node["practice"].boolean()};
    const std::vector<Stimulus> known = test.stimuliOf(trial.item);
    for (const JsonNode& label : node["stimuli"].elements()) {
        if (std::ranges::count(known, label.text(), &Stimulus::label) == 0)
            throw label.error(TestFolder::tr("is not a sound of this test"));
        trial.stimuli << label.text();
    }
    if (node["response"].exists()) {
        trial.response = node["response"].text();
        trial.responseSeconds = node["response_s"].number({0, 1e9});
        trial.replays = node["replays"].integer(ListeningTest::replayLimits);
        trial.time = node["time"].text();
    }
    if (!faultOf(trial, test.design).isEmpty())
        throw node.error(TestFolder::tr("does not fit the test’s design"));
    return trial;
}

TestRun readRun(const QString& path, const ListeningTest& test)
{
    const JsonNode root = openTestFile(path);
    if (root["test"].text() != test.id)
        throw FileError(path, TestFolder::tr("it holds the answers to another test."));
    TestRun run{plainFileNameFrom(root["id"]), root["listener"].text(),
                static_cast<qint64>(root["seed"].number({0, 0x1p32}))};
    for (const JsonNode& node : root["trials"].elements())
        run.trials.push_back(trialFrom(node, test, run.listener));
    return run;
}

} // namespace

int TestRun::answeredCount() const
{
    return static_cast<int>(std::ranges::find(trials, QString(), &Answer::response) - trials.begin());
}

bool isTestFolder(const QString& path)
{
    return QFileInfo(path).fileName() == testFileName ||
           QFileInfo(QDir(path).filePath(testFileName)).isFile();
}

ListeningTest readTest(const QString& path)
{
    const QFileInfo file(QFileInfo(path).isDir() ? QDir(path).filePath(testFileName) : path);
    return listeningTestFrom(openTestFile(file.filePath()), file.absolutePath());
}

void writeTest(const ListeningTest& test)
{
    writeTestFile(QDir(test.folder).filePath(testFileName), toJson(test));
}

Stimulus keepSound(const QString& folder, const QString& item, const QString& label, const AudioSource& audio,
                   Progress& progress)
{
    if (audio.durationSeconds() > Stimulus::longestSeconds)
        throw FileError(label,
                        TestFolder::tr("a sound in a test lasts at most %1 s. Select a shorter passage.")
                            .arg(Stimulus::longestSeconds));
    std::optional<std::vector<float>> samples = matchedInLoudness(audio);
    if (!samples)
        throw FileError(label, TestFolder::tr("it is silent, or all but silent."));
    // The name gives nothing away to a listener who looks into the folder.
    Stimulus stimulus{item, label, QUuid::createUuid().toString(QUuid::Id128).left(12) + ".wav",
                      audio.durationSeconds()};
    for (const float sample : *samples)
        stimulus.peak = std::max<double>(stimulus.peak, std::abs(sample));
    makeFolder(QFileInfo(soundPath(folder, stimulus)).path());
    writeAudio(soundPath(folder, stimulus), MemoryAudio(std::move(*samples), audio.sampleRate()), progress);
    return stimulus;
}

AudioPointer soundOf(const ListeningTest& test, const Stimulus& stimulus)
{
    Progress progress;
    return takeOfRecording(soundPath(test.folder, stimulus), allChannels, progress).audio.source;
}

ListeningTest copiedTo(const QString& folder, ListeningTest test)
{
    if (isTestFolder(folder))
        throw FileError(folder, TestFolder::tr("this folder holds a test already. Choose an empty one."));
    makeFolder(QDir(folder).filePath("sounds"));
    for (const Stimulus& stimulus : test.stimuli)
        writeAtomically(soundPath(folder, stimulus),
                        readFile(soundPath(test.folder, stimulus), 256 * megabyte));
    test.folder = QDir(folder).absolutePath();
    writeTest(test);
    return test;
}

TestRun newRun(const ListeningTest& test, const QString& listener, int earlierCount)
{
    const auto seed = qFromLittleEndian<quint32>(
        QCryptographicHash::hash((QString::number(test.seed) + u' ' + listener).toUtf8(),
                                 QCryptographicHash::Sha256)
            .constData());
    TestRun run{QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmsszzz-") +
                    QUuid::createUuid().toString(QUuid::Id128).left(8),
                listener, seed};
    const QStringList items = test.items();
    for (const bool isPractice : {true, false}) {
        std::vector<Trial> trials = planTrials(test.plan(), earlierCount, isPractice ? ~seed : seed);
        trials.resize(std::min<std::size_t>(trials.size(),
                                            isPractice ? test.practiceTrials : ListeningTest::mostTrials));
        for (const Trial& trial : trials) {
            const std::vector<Stimulus> stimuli = test.stimuliOf(items[trial.item]);
            Answer& answer = run.trials.emplace_back(Answer{listener, items[trial.item], {}, {}, isPractice});
            for (const int index : trial.stimuli)
                answer.stimuli << stimuli[index].label;
        }
    }
    return run;
}

void writeRun(const ListeningTest& test, const TestRun& run)
{
    QJsonArray trials;
    for (const Answer& trial : run.trials) {
        QJsonObject object{{"item", trial.item},
                           {"stimuli", QJsonArray::fromStringList(trial.stimuli)},
                           {"practice", trial.isPractice}};
        if (!trial.response.isEmpty()) {
            object.insert("response", trial.response);
            object.insert("response_s", trial.responseSeconds);
            object.insert("replays", trial.replays);
            object.insert("time", trial.time);
        }
        trials.append(object);
    }
    writeTestFile(QDir(test.folder).filePath("answers/" + run.id + ".json"), {{"test", test.id},
                                                                              {"id", run.id},
                                                                              {"listener", run.listener},
                                                                              {"seed", run.seed},
                                                                              {"trials", trials}});
}

bool hasRuns(const QString& folder)
{
    return !runFilesIn(folder).isEmpty();
}

std::vector<TestRun> readRuns(const ListeningTest& test, QStringList& problems)
{
    std::vector<TestRun> runs;
    for (const QFileInfo& file : runFilesIn(test.folder)) {
        try {
            // A file manager may have left a second copy of a run under another name.
            TestRun run = readRun(file.filePath(), test);
            if (const auto twin = std::ranges::find(runs, run.id, &TestRun::id); twin == runs.end())
                runs.push_back(std::move(run));
            else if (run.answeredCount() > twin->answeredCount())
                *twin = std::move(run);
        } catch (const FileError& error) {
            problems << describe(error);
        }
    }
    return runs;
}

int mergeRuns(const ListeningTest& test, const QString& otherPath, QStringList& problems)
{
    const ListeningTest other = readTest(otherPath);
    ListeningTest comparable = other;
    comparable.folder = test.folder;
    comparable.name = test.name;
    if (comparable != test)
        throw FileError(otherPath, TestFolder::tr("this is another test, or one of the two was changed after "
                                                  "it was copied. Open it as a test of its own."));
    writeTest(test);
    const std::vector<TestRun> own = readRuns(test, problems);
    int newCount = 0;
    for (const TestRun& run : readRuns(other, problems)) {
        const auto twin = std::ranges::find(own, run.id, &TestRun::id);
        const TestRun before = twin == own.end() ? TestRun() : *twin;
        if (run.answeredCount() > before.answeredCount()) {
            writeRun(test, run);
            newCount += static_cast<int>(answersIn({run}).size() - answersIn({before}).size());
        }
    }
    return newCount;
}

std::vector<Answer> answersIn(const std::vector<TestRun>& runs)
{
    std::vector<Answer> answers;
    QHash<QString, int> runCounts;
    for (const TestRun& run : runs) {
        const int number = ++runCounts[run.listener];
        for (const Answer& trial : run.trials) {
            if (!trial.isPractice && !trial.response.isEmpty())
                answers.emplace_back(trial).listener += number > 1 ? QString(" (%1)").arg(number) : QString();
        }
    }
    return answers;
}

} // namespace fushi
