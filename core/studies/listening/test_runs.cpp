#include "core/studies/listening/test_runs.h"

#include "core/studies/listening/listening_json.h"
#include "core/studies/listening/test_folder.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QJsonArray>
#include <QUuid>
#include <QtEndian>

namespace fushi {
namespace {

struct TestRuns {
    Q_DECLARE_TR_FUNCTIONS(TestRuns)
};

QFileInfoList runFilesIn(const QString& folder)
{
    return QDir(QDir(folder).filePath("answers")).entryInfoList({"[0-9]*.json"}, QDir::Files, QDir::Name);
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
            throw label.error(TestRuns::tr("is not a sound of this test"));
        trial.stimuli << label.text();
    }
    if (node["response"].exists()) {
        trial.response = node["response"].text();
        trial.responseSeconds = node["response_s"].number({0, 1e9});
        trial.replays = node["replays"].integer(ListeningTest::replayLimits);
        trial.time = node["time"].text();
    }
    if (!faultOf(trial, test.design).isEmpty())
        throw node.error(TestRuns::tr("does not fit the test’s design"));
    return trial;
}

TestRun readRun(const QString& path, const ListeningTest& test)
{
    const JsonNode root = openTestFile(path);
    if (root["test"].text() != test.id)
        throw FileError(path, TestRuns::tr("it holds the answers to another test."));
    TestRun run{plainFileNameFrom(root["id"]), root["listener"].text(),
                static_cast<qint64>(root["seed"].number({0, 0x1p32}))};
    for (const JsonNode& node : root["trials"].elements())
        run.trials.push_back(trialFrom(node, test, run.listener));
    run.background = textsIn(root["background"]);
    run.consentTime = textOrNothing(root["consent_time"]);
    run.isFromBrowser = textOrNothing(root["source"]) == "browser";
    return run;
}

} // namespace

int TestRun::answeredCount() const
{
    return static_cast<int>(std::ranges::find(trials, QString(), &Answer::response) - trials.begin());
}

int TestRun::countedCount() const
{
    return static_cast<int>(std::count_if(trials.begin(), trials.begin() + answeredCount(),
                                          [](const Answer& trial) { return !trial.isPractice; }));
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
    writeTestFile(QDir(test.folder).filePath("answers/" + run.id + ".json"),
                  {{"test", test.id},
                   {"id", run.id},
                   {"listener", run.listener},
                   {"seed", run.seed},
                   {"source", run.isFromBrowser ? "browser" : "window"},
                   {"consent_time", run.consentTime},
                   {"background", QJsonArray::fromStringList(run.background)},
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

QStringList listenerNames(const std::vector<TestRun>& runs)
{
    // Folded as a table of answers is when it is read back, so that no two runs become one listener there.
    const auto folded = [](const QString& name) {
        return name.normalized(QString::NormalizationForm_KC).toCaseFolded();
    };
    QSet<QString> taken;
    QStringList names;
    for (const TestRun& run : runs) {
        QString name = run.listener;
        for (int number = 2; taken.contains(folded(name)); ++number)
            name = run.listener + QString(" (%1)").arg(number);
        taken << folded(name);
        names << name;
    }
    return names;
}

QString unusedListenerCode(const std::vector<TestRun>& runs)
{
    const QStringList names = listenerNames(runs);
    qsizetype number = names.size() + 1;
    while (names.contains(QString("L%1").arg(number), Qt::CaseInsensitive))
        ++number;
    return QString("L%1").arg(number);
}

} // namespace fushi
