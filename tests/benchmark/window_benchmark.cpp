#include "app/gui/files/file_actions.h"
#include "core/music/score_edits.h"
#include "core/signal/statistics.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "tests/benchmark/benchmark.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/sound_lanes.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/nagauta/nagauta_lanes.h"
#include "widgets/studies/nagauta/shown_model.h"
#include "widgets/timeline/timeline.h"

#include <QTest>

namespace fushi::benchmark {
namespace {

void waitUntil(const std::function<bool()>& holds)
{
    QElapsedTimer timer;
    for (timer.start(); !holds(); QCoreApplication::processEvents()) {
        if (timer.hasExpired(120000))
            throw std::runtime_error("the window did not get there in two minutes");
        std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
}

QString milliseconds(const std::vector<double>& seconds)
{
    return QString("%1 ms; median %2 ms")
        .arg(1000 * quantile(seconds, 0.95), 0, 'f', 1)
        .arg(1000 * median(seconds), 0, 'f', 1);
}

/// From the input event until the window has painted its result, at 60 events a second.
void measureFrames(test::WindowDriver& driver, const QString& what, const std::function<void(int frame)>& act)
{
    std::vector<double> seconds;
    for (int frame = 0; frame < 240; ++frame) {
        seconds.push_back(secondsFor([&] {
            act(frame);
            driver.window().timeline().flush();
            QCoreApplication::processEvents();
        }));
        QTest::qWait(std::max(1, 16 - static_cast<int>(1000 * seconds.back())));
    }
    report("a frame while " + what + ", 95th percentile", milliseconds(seconds), "≤ 16 ms");
}

void measureOpening(test::WindowDriver& driver, const QString& path)
{
    const double shownSeconds = secondsFor([&] {
        driver.window().files().open({path});
        waitUntil([&] { return driver.editor().audio().source != nullptr; });
        driver.key(Qt::Key_Space);
        waitUntil(
            [&] { return !driver.window().timeline().isFillingIn() && !driver.output().heard().empty(); });
    });
    driver.key(Qt::Key_Space);
    report("opening 40 minutes, until seen and heard", QString("%1 s").arg(shownSeconds, 0, 'f', 2), "≤ 1 s");
    driver.settle();
}

void markNotes(Take& take, int count)
{
    std::vector<Note> notes;
    for (int index = 0; index < count; ++index) {
        Note note{take.durationSeconds() * index / count, take.durationSeconds() * (index + 1) / count, 6400,
                  -20, "あ"};
        measureNote(note, take.analysedTrack());
        notes.push_back(note);
    }
    take.score = Score(std::move(notes));
    addDefaultGraces(take.score, {0, take.durationSeconds()});
}

void measureMoving(test::WindowDriver& driver)
{
    const QPoint middle = driver.pointIn(pitchLaneKey, driver.editor().view().middleSeconds(), 6000);
    const QPoint inLanes(middle.x(), driver.window().height() / 3);
    measureFrames(driver, "scrolling 12 s", [&](int /*frame*/) { driver.wheel(inLanes, -1, {}); });
    measureFrames(driver, "zooming between 0.5 s and the whole", [&](int frame) {
        if (frame == 0)
            driver.editor().setView({1200, 1200.5});
        driver.wheel(inLanes, frame % 66 < 33 ? -1 : 1, Qt::ControlModifier);
    });
}

/// Loops the Edited version around a grace, and measures drags of its peak.
void measureEditing(test::WindowDriver& driver)
{
    Editor& editor = driver.editor();
    editor.setView({1200, 1212});
    const GraceIndex index = modelOf(editor).gracesIn({1204, 1212}).at(0);
    const Note note = driver.take().score[index.note];
    const double peakSeconds = graceSpan(note, note.graces[index.grace]).endSeconds;
    editor.select(TimeSpan{peakSeconds, peakSeconds}.widened(1));
    driver.settle();
    for (const Qt::Key key : {Qt::Key_3, Qt::Key_L, Qt::Key_Space})
        driver.key(key);

    const QPoint peak = driver.pointIn(commandLaneKey, peakSeconds, gracePeakCents(note.graces[index.grace]));
    const auto dragTo = [&](int step) { driver.moveTo(peak + QPoint(0, 5 + step % 20)); };
    const int dropoutsBefore = driver.bench().player.dropoutCount();
    driver.press(peak);
    measureFrames(driver, "dragging a FURI as the loop plays", dragTo);
    std::vector<double> seconds;
    const Player& player = driver.bench().player;
    for (int edit = 0; edit < 100; ++edit) {
        QTest::qWait(30);
        seconds.push_back(secondsFor([&, before = player.fulfilledCount()] {
            dragTo(edit);
            waitUntil([&] { return player.fulfilledCount() > before; });
        }));
    }
    driver.release(peak);
    report("from a drag to its sound being next for the device, 95th percentile", milliseconds(seconds),
           "≤ 30 ms");
    report("dropouts during those drags", QString::number(player.dropoutCount() - dropoutsBefore), "0");
}

void measureDropouts(test::WindowDriver& driver, TakeId other)
{
    Workspace& workspace = driver.bench().workspace;
    const int before = driver.bench().player.dropoutCount();
    QElapsedTimer timer;
    for (timer.start(); !timer.hasExpired(60000); QTest::qWait(20)) {
        if (workspace.jobs().running().empty())
            workspace.analyse(other, {}, allChannels);
    }
    if (!driver.bench().player.isPlaying())
        throw std::runtime_error("the loop stopped");
    report("dropouts in a minute's loop while another take is analysed",
           QString::number(driver.bench().player.dropoutCount() - before), "0");
}

} // namespace

void measureWindow(const test::ScratchFolder& folder, const QString& recording)
{
    const QString recital = writeRecital(folder, recording, 40, 2);
    test::WindowDriver driver(std::make_unique<test::SimulatedOutput>(QStringList{"Simulated"},
                                                                      test::SimulatedOutput::Pace::RealTime));
    driver.window().resize(1600, 900);
    for (const char* key : {waveformLaneKey, spectrogramLaneKey}) {
        auto& timeline = driver.control<Timeline>("Timeline");
        timeline.showLane(timeline.lane(key), true);
    }
    measureOpening(driver, recital);
    const TakeId other = driver.take().id;
    driver.drop(recital);
    driver.editor().edit("Mark", [](Take& take) { markNotes(take, 5000); });
    measureMoving(driver);
    measureEditing(driver);
    measureDropouts(driver, other);
    report("the window through all this, with two such takes",
           QString("%1 MB").arg(peakMegabytesOf(QCoreApplication::applicationPid()), 0, 'f', 0), "≤ 500 MB");
}

} // namespace fushi::benchmark
