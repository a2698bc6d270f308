#include "tests/support/listening_fixtures.h"

#include "core/signal/progress.h"
#include "core/studies/listening/answer_text.h"
#include "core/studies/listening/test_folder.h"
#include "tests/support/test_signals.h"

#include <QDateTime>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <random>

namespace fushi::test {

ListeningTest writeSmallTest(const QString& folder, Design design, const QStringList& labels)
{
    constexpr int sampleRate = 16000;
    ListeningTest test = newListeningTest(folder);
    test.design = design;
    test.practiceTrials = 1;
    Progress progress;
    for (int index = 0; index < labels.size(); ++index) {
        const MemoryAudio tone(harmonicTone([](double) { return 220; }, 0.1 + 0.05 * index, sampleRate),
                               sampleRate);
        test.put(keepSound(folder, "SecretItem", labels[index], tone, progress));
    }
    writeTest(test);
    return test;
}

TestRun browserRun(const ListeningTest& test, const QString& listener, int answeredCount, unsigned seed)
{
    TestRun run = newRun(test, listener, 0);
    run.id = QString("20260101-120000000-%1").arg(seed, 16, 16, QChar(u'0'));
    run.isFromBrowser = true;
    run.background.resize(std::ssize(test.background));
    std::mt19937 engine(seed);
    for (Answer& trial : std::span(run.trials).first(answeredCount)) {
        trial.response = test.design == Design::RatedPair
                             ? QString::number(1 + engine() % 5)
                             : trial.stimuli[static_cast<qsizetype>(engine() % trial.stimuli.size())];
        trial.responseSeconds = static_cast<double>(engine() % 4000) / 1000;
        trial.replays = static_cast<int>(engine() % (test.replays + 1));
        trial.time = "2026-01-01T12:00:00Z";
    }
    return run;
}

QJsonObject handedIn(const ListeningTest& test, const TestRun& run)
{
    const std::vector<Stimulus> order = pageOrderOf(test);
    QJsonArray trials;
    for (const Answer& trial : run.trials) {
        QJsonArray sounds;
        for (const QString& label : trial.stimuli) {
            const auto isIt = [&](const Stimulus& sound) {
                return sound.item == trial.item && sound.label == label;
            };
            sounds.append(static_cast<int>(std::ranges::find_if(order, isIt) - order.begin()));
        }
        QJsonArray parts;
        parts.append(sounds);
        if (!trial.response.isEmpty())
            parts << (test.design == Design::RatedPair ? trial.response.toInt() - 1
                                                       : trial.stimuli.indexOf(trial.response))
                  << trial.responseSeconds << trial.replays
                  << QDateTime::fromString(trial.time, Qt::ISODate).toSecsSinceEpoch();
        trials.append(parts);
    }
    return {{"test", fingerprintOf(test)},
            {"id", run.id},
            {"listener", run.listener},
            {"started", 0},
            {"background", QJsonArray::fromStringList(run.background)},
            {"trials", trials}};
}

QByteArray answerTextOf(const QByteArray& json)
{
    quint32 hash = 2166136261U;
    for (const char byte : json)
        hash = (hash ^ static_cast<quint8>(byte)) * 16777619U;
    return "FUSHI-ANSWERS-1\n" + QByteArray::number(hash, 16).rightJustified(8, '0') +
           json.toBase64(QByteArray::OmitTrailingEquals) + "\nFUSHI-END\n";
}

QByteArray answerTextOf(const ListeningTest& test, const TestRun& run)
{
    return answerTextOf(QJsonDocument(handedIn(test, run)).toJson(QJsonDocument::Compact));
}

} // namespace fushi::test
