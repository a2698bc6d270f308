#pragma once

#include "core/signal/progress.h"

#include <QString>

#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

namespace fushi::cli {

/// Shows how far some jobs have got on one line of standard error, if that is a terminal.
class ProgressLine {
public:
    explicit ProgressLine(int jobCount);
    ~ProgressLine();

    Progress& progressOf(int job) { return m_jobs[job].progress; }
    void finish(int job) { m_jobs[job].isFinished = true; }
    /// Prints the message without mixing it into the line.
    void printProblem(const QString& message);

private:
    struct JobState {
        Progress progress;
        std::atomic<bool> isFinished = false;
    };

    void showUntilOver();
    void show(const QString& text);

    std::vector<JobState> m_jobs;
    std::mutex m_mutex;
    std::condition_variable m_wake;
    bool m_isOver = false;
    qsizetype m_shownLength = 0;
    std::thread m_thread;
};

} // namespace fushi::cli
