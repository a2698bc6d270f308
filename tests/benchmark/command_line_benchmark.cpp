#include "tests/benchmark/benchmark.h"

#include <QProcess>
#include <QStandardPaths>

#include <cmath>

namespace fushi::benchmark {
namespace {

double bestSeconds(const QString& program, const QStringList& arguments)
{
    double best = HUGE_VAL;
    for (int run = 0; run < 5; ++run)
        best = std::min(best, costOf(program, arguments).seconds);
    return best;
}

} // namespace

Cost costOf(const QString& program, const QStringList& arguments)
{
    Cost cost;
    QProcess process;
    cost.seconds = secondsFor([&] {
        process.start(program, arguments);
        while (!process.waitForFinished(20) && process.state() != QProcess::NotRunning)
            cost.megabytes = std::max(cost.megabytes, peakMegabytesOf(process.processId()));
    });
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        throw std::runtime_error((program + " failed: " + process.readAllStandardError()).toStdString());
    return cost;
}

void measureCommandLine(const test::ScratchFolder& folder, const QString& recording)
{
    const QString minute = writeRecital(folder, recording, 1, 1);
    const QString praat = QStandardPaths::findExecutable("praat_nogui");
    const QString script = folder.write("pitch.praat", "Read from file: \"" + minute.toUtf8() +
                                                           "\"\nTo Pitch: 0.005, 60, 1100\n");
    const double praatSeconds = praat.isEmpty() ? 0 : bestSeconds(praat, {"--run", script});
    const auto besidePraat = [&](const QString& what, const QStringList& arguments, const QString& target) {
        const double seconds = bestSeconds(FUSHI_CLI, arguments);
        const QString ratio = praat.isEmpty() ? "Praat is not installed"
                                              : QString("%1× Praat's %2 s")
                                                    .arg(seconds / praatSeconds, 0, 'f', 2)
                                                    .arg(praatSeconds, 0, 'f', 2);
        report(what + ", a minute", QString("%1 s, %2").arg(seconds, 0, 'f', 2).arg(ratio), target);
    };
    const QString table = folder.path("out.csv");
    const QString sound = folder.path("out.wav");
    besidePraat("`pitch`", {"pitch", minute, "-o", table}, "≤ 1×");
    besidePraat("`pitch --method fine --step 1`",
                {"pitch", minute, "--method", "fine", "--step", "1", "-o", table}, "");
    besidePraat("`pitch --method melody`", {"pitch", minute, "--method", "melody", "-o", table}, "");
    besidePraat("`separate`", {"separate", minute, "-o", sound}, "");
    besidePraat("`resynth --transpose 200`", {"resynth", minute, "--transpose", "200", "-o", sound},
                "≤ 2.5×");

    for (const auto& [command, output] : {std::pair{"pitch", table}, std::pair{"resynth", sound}}) {
        const Cost brief = costOf(FUSHI_CLI, {command, writeRecital(folder, recording, 4, 2), "-o", output});
        const Cost whole = costOf(FUSHI_CLI, {command, writeRecital(folder, recording, 40, 2), "-o", output});
        report(QString("`%1`, 40 minutes of stereo").arg(command),
               QString("%1 s, %2× the time of 4 minutes, %3 MB")
                   .arg(whole.seconds, 0, 'f', 1)
                   .arg(whole.seconds / brief.seconds, 0, 'f', 1)
                   .arg(whole.megabytes, 0, 'f', 0),
               "linear, ≤ 500 MB");
    }
}

} // namespace fushi::benchmark
