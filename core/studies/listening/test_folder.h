#pragma once

#include "core/signal/audio_source.h"
#include "core/studies/listening/answers.h"
#include "core/studies/listening/listening_test.h"

namespace fushi {

class Progress;

// A test's folder holds test.json, sounds/ and answers/, and can be run anywhere. All of these throw
// FileError.

inline constexpr int testFormatVersion = 1;

/// One listener's trials, in order: first those that have been answered.
struct TestRun {
    QString id;
    QString listener;
    qint64 seed = 0;
    std::vector<Answer> trials{};

    int answeredCount() const;
    bool isFinished() const { return answeredCount() == std::ssize(trials); }
};

/// Whether the path is such a folder, or its test.json.
bool isTestFolder(const QString& path);
ListeningTest readTest(const QString& path);
/// Makes the folder if need be.
void writeTest(const ListeningTest& test);

/// Renders the sound, matched in loudness, into the folder. The stimulus is not yet in the test.
Stimulus keepSound(const QString& folder, const QString& item, const QString& label, const AudioSource& audio,
                   Progress& progress);
AudioPointer soundOf(const ListeningTest& test, const Stimulus& stimulus);
/// The test in another folder, with its sounds and without its answers.
ListeningTest copiedTo(const QString& folder, ListeningTest test);

/// Nothing is written yet. `earlierCount` runs have been begun, which sets the counterbalancing.
TestRun newRun(const ListeningTest& test, const QString& listener, int earlierCount);
void writeRun(const ListeningTest& test, const TestRun& run);
bool hasRuns(const QString& folder);
/// The earliest first. A damaged file is passed over, with a sentence in `problems`.
std::vector<TestRun> readRuns(const ListeningTest& test, QStringList& problems);
/// Brings in the runs of another copy of the test. Of a run that both have, the one with more answers is
/// kept. Returns how many answers are new.
int mergeRuns(const ListeningTest& test, const QString& otherPath, QStringList& problems);

/// All but practice. Two runs under one name are told apart by a number.
std::vector<Answer> answersIn(const std::vector<TestRun>& runs);

} // namespace fushi
