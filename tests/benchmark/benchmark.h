#pragma once

#include "tests/support/scratch_folder.h"

#include <QElapsedTimer>

namespace fushi::benchmark {

/// One row of the table that the benchmark prints.
void report(const QString& what, const QString& figure, const QString& target);

/// The first minute of the recording or, without one, a synthetic singer, repeated to that length as a CD
/// would hold it: 16 bits at 44.1 kHz.
QString writeRecital(const test::ScratchFolder& folder, const QString& recording, int minutes,
                     int channelCount);

/// The most memory that the process has held, in MB; 0 where the system does not say.
double peakMegabytesOf(qint64 processId);

template <typename Action>
double secondsFor(Action&& action)
{
    QElapsedTimer timer;
    timer.start();
    action();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

struct Cost {
    double seconds = 0;
    double megabytes = 0;
};

/// Of a whole process, which must succeed.
Cost costOf(const QString& program, const QStringList& arguments);

void measureNoh(const test::ScratchFolder& folder);
void measureCommandLine(const test::ScratchFolder& folder, const QString& recording);
void measureFit();
void measureChorus();
void measureClassroom(const test::ScratchFolder& folder);
void measureCorpus(const test::ScratchFolder& folder);
void measureShout(const test::ScratchFolder& folder, const QString& recording);
void measureWindow(const test::ScratchFolder& folder, const QString& recording);

} // namespace fushi::benchmark
