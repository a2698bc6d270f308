#include "core/project/project_file.h"
#include "core/project/recovery_copy.h"
#include "core/studies/corpus/similar_ornaments.h"
#include "tests/benchmark/benchmark.h"
#include "tests/support/nagauta_singer.h"
#include "tests/support/window_driver.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace fushi::benchmark {
namespace {

/// Three minutes, fitted, with two notes a second.
Take fittedTake()
{
    const Score pattern = exampleOfType(2, 1);
    std::vector<Note> notes(360);
    for (int index = 0; index < std::ssize(notes); ++index)
        notes[index] = {0.5 * index, 0.5 * (index + 1), pattern[index % pattern.size()].pitchCents};
    return test::fitted(test::takeSinging(withVariedGraces(Score(std::move(notes)))));
}

void measureTakes(const test::ScratchFolder& folder, Take take, int count)
{
    const QString path = folder.path("corpus.fushi");
    Project project;
    for (take.id = 1; take.id <= count; ++take.id)
        project.put(take);
    writeProject(path, project);
    const QString takes = QString("%1 takes of 3 minutes: ").arg(count);
    test::WindowDriver driver;
    const double openingSeconds = secondsFor([&] {
        driver.bench().workspace.openProject(path);
        while (!driver.editor().hasTake())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    });
    report(takes + QString("opening %1 MB in the window, and the most memory so far")
                       .arg(QFileInfo(path).size() / megabyte),
           QString("%1 s, %2 MB")
               .arg(openingSeconds, 0, 'f', 2)
               .arg(peakMegabytesOf(QCoreApplication::applicationPid()), 0, 'f', 0),
           "≤ 2 s, ≤ 1 GB");
    driver.settle();

    RecoveryCopy copy(folder.path("copy.fushi"));
    copy.write(driver.editor().project());
    const double editSeconds =
        secondsFor([&] { driver.editor().edit("Edit", [](Take& edited) { edited.score.erase(5); }); });
    const double copySeconds = secondsFor([&] { copy.write(driver.editor().project()); });
    report(takes + "an edit, and its safety copy on another thread",
           QString("%1 ms, %2 ms").arg(1000 * editSeconds, 0, 'f', 1).arg(1000 * copySeconds, 0, 'f', 0),
           "no stall");
    const double seconds = test::peakTimesOf(take.score).front();
    const double searchSeconds = secondsFor(
        [&] { similarOrnaments(driver.editor().snapshot(), seconds, driver.editor().project().takes, 59); });
    report(takes + QString("a search among %1 commands").arg(count * gracesInOrder(take.score).size()),
           QString("%1 s").arg(searchSeconds, 0, 'f', 2), "≤ 1 s");
}

} // namespace

void measureCorpus(const test::ScratchFolder& folder)
{
    const Take take = fittedTake();
    for (const int count : {20, 200})
        measureTakes(folder, take, count);
}

} // namespace fushi::benchmark
