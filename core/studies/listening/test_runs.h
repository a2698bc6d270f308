#pragma once

#include "core/studies/listening/answers.h"
#include "core/studies/listening/listening_test.h"

namespace fushi {

// The files in a test's answers/ folder. What reads or writes throws FileError.

/// One listener's trials, in order: first those that have been answered.
struct TestRun {
    static constexpr int longestName = 100; ///< in characters

    QString id;
    QString listener;
    qint64 seed = 0;
    std::vector<Answer> trials{};
    QStringList background{}; ///< for each of the test's questions; empty where she gave no answer
    QString consentTime{};    ///< ISO 8601; empty if the test asks for none
    bool isFromBrowser = false;

    int answeredCount() const;
    /// Without practice.
    int countedCount() const;
    bool isFinished() const { return answeredCount() == std::ssize(trials); }
};

/// Nothing is written yet. `earlierCount` runs have been begun, which sets the counterbalancing.
TestRun newRun(const ListeningTest& test, const QString& listener, int earlierCount);
void writeRun(const ListeningTest& test, const TestRun& run);
bool hasRuns(const QString& folder);
/// The earliest first. A damaged file is passed over, with a sentence in `problems`.
std::vector<TestRun> readRuns(const ListeningTest& test, QStringList& problems);

/// For each run, its listener's name; with a number, as in "L1 (2)", if an earlier run has it too.
QStringList listenerNames(const std::vector<TestRun>& runs);
/// The next of L1, L2 and so on that nobody has used.
QString unusedListenerCode(const std::vector<TestRun>& runs);

} // namespace fushi
