#include "core/signal/statistics.h"
#include "core/studies/listening/classroom.h"
#include "core/studies/listening/test_folder.h"
#include "core/studies/listening/test_site.h"
#include "tests/benchmark/benchmark.h"
#include "tests/support/listening_fixtures.h"
#include "tests/support/loopback_http.h"
#include "tests/support/test_signals.h"

#include <thread>

namespace fushi::benchmark {
namespace {

struct PupilsTimes {
    double pageSeconds = 0;
    std::vector<double> answerSeconds;
    int refusalCount = 0;
};

/// Fetches the page, and then answers every two seconds. Like the page, she tries again when she is refused.
PupilsTimes sitTheTest(const ListeningTest& test, const QString& url, int number, int trials)
{
    PupilsTimes times;
    const auto insist = [&](const QByteArray& method, const QString& address, const QByteArray& body) {
        return secondsFor([&] {
            while (test::httpRequest(method, address, body).status != 200 && ++times.refusalCount < 100)
                std::this_thread::sleep_for(std::chrono::seconds(2));
        });
    };
    times.pageSeconds = insist("GET", url, {});
    insist("POST", url + "/turn", {});
    for (int count = 1; count <= trials; ++count) {
        std::this_thread::sleep_for(std::chrono::seconds(2));
        const TestRun run = test::browserRun(test, QString::number(number), count, number);
        times.answerSeconds.push_back(insist("POST", url + "/answers", test::answerTextOf(test, run)));
    }
    return times;
}

} // namespace

void measureClassroom(const test::ScratchFolder& folder)
{
    constexpr int pupilCount = 100;
    constexpr int sampleRate = 48000;
    ListeningTest test = newListeningTest(folder.path("class"));
    test.practiceTrials = 0;
    Progress progress;
    const MemoryAudio sound(test::harmonicTone([](double) { return 220; }, 8, sampleRate), sampleRate);
    for (const QString label : {"a", "b", "c", "d", "e"})
        test.put(keepSound(test.folder, "item", label, sound, progress));
    const auto trials = static_cast<int>(trialCount(test.plan()));
    const QByteArray page = testPage(test, AnswerRoute::ToServer, progress);
    const Classroom classroom(test, page, "127.0.0.1", std::nullopt,
                              {[](const TestRun&) {}, [](const QString&) {}});

    std::vector<PupilsTimes> pupils(pupilCount);
    std::vector<std::thread> threads(pupilCount);
    for (int number = 0; number < pupilCount; ++number)
        threads[number] =
            std::thread([&, number] { pupils[number] = sitTheTest(test, classroom.url(), number, trials); });
    std::vector<double> answerSeconds;
    for (int number = 0; number < pupilCount; ++number) {
        threads[number].join();
        std::ranges::copy(pupils[number].answerSeconds, std::back_inserter(answerSeconds));
    }
    int storedCount = 0;
    QStringList problems;
    for (const TestRun& run : readRuns(test, problems))
        storedCount += run.countedCount();
    report("Classroom: answers lost, of 100 listeners at once",
           QString("%1 of %2").arg(pupilCount * trials - storedCount).arg(pupilCount * trials), "0");
    report(
        QString("Classroom: the last of them has the page of %1 MB").arg(page.size() / megabyte),
        QString("%1 s").arg(std::ranges::max(pupils, {}, &PupilsTimes::pageSeconds).pageSeconds, 0, 'f', 1),
        {});
    report("Classroom: an answer is stored, median and worst",
           QString("%1 ms, %2 ms")
               .arg(std::round(1000 * median(answerSeconds)))
               .arg(std::round(1000 * quantile(answerSeconds, 1))),
           {});
}

} // namespace fushi::benchmark
