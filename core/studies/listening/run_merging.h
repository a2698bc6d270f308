#pragma once

#include "core/studies/listening/test_runs.h"

#include <QHash>

namespace fushi {

class AnswerText;

/// Notes in its folder how the test was when a page was made of it, since it may be edited before any answers
/// come back. Throws FileError.
void rememberHandedOut(const ListeningTest& test);

struct MergeOutcome {
    int newCount = 0;        ///< of answers, without practice
    QStringList problems{};  ///< a sentence for each thing that was passed over
    QStringList keptApart{}; ///< the folders of the tests that took answers to an earlier state of this one
};

/// Puts runs into a test's folder, each once. Of two states of a run, the one with more answers stays. Every
/// member may throw FileError.
class RunStore {
public:
    explicit RunStore(ListeningTest test);

    void keep(const TestRun& run);
    /// Returns the run, if it is of the test as it is now.
    std::optional<TestRun> keep(const QString& source, const AnswerText& text);

    qsizetype runCount() const { return m_counts.size(); }
    /// From now on, runs that would be more than this are refused.
    void limitTo(qsizetype mostRuns) { m_mostRuns = mostRuns; }
    MergeOutcome& outcome() { return m_outcome; }

private:
    struct Counts {
        int answered = 0;
        int counted = 0;
    };

    ListeningTest m_test;
    QHash<QString, Counts> m_counts; ///< by run
    qsizetype m_mostRuns = std::numeric_limits<qsizetype>::max();
    MergeOutcome m_outcome;
};

/// Whether it is a text file with answers from a browser in it.
bool isAnswerFile(const QString& path);

/// A path is such a file, a copy of the test's folder, or a folder with any of these inside.
MergeOutcome mergeAnswers(const ListeningTest& test, const QStringList& paths);
/// `source` is what messages call the text.
MergeOutcome mergeAnswerText(const ListeningTest& test, const QString& source, const QString& text);

/// Says where the answers in `keptApart` are.
QString keptApartRemark(const QString& folder);

} // namespace fushi
