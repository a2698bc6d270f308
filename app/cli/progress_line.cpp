#include "app/cli/progress_line.h"

#include "app/cli/command.h"
#include "app/cli/console.h"

#include <cstdio>

namespace fushi::cli {

ProgressLine::ProgressLine(int jobCount) : m_jobs(jobCount)
{
    if (isStandardErrorATerminal())
        m_thread = std::thread([this] { showUntilOver(); });
}

ProgressLine::~ProgressLine()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isOver = true;
        show({});
    }
    m_wake.notify_one();
    if (m_thread.joinable())
        m_thread.join();
}

void ProgressLine::printProblem(const QString& message)
{
    const std::scoped_lock lock(m_mutex);
    show({});
    cli::printProblem(message);
}

void ProgressLine::showUntilOver()
{
    std::unique_lock lock(m_mutex);
    while (!m_wake.wait_for(lock, std::chrono::milliseconds(200), [this] { return m_isOver; })) {
        double done = 0;
        int finishedCount = 0;
        for (const JobState& job : m_jobs) {
            done += job.isFinished ? 1 : job.progress.fraction();
            finishedCount += job.isFinished ? 1 : 0;
        }
        const auto percent = static_cast<int>(100 * done / static_cast<double>(m_jobs.size()));
        show(m_jobs.size() == 1
                 ? Cli::tr("%1 %").arg(percent)
                 : Cli::tr("%1 %, %2 of %3 files").arg(percent).arg(finishedCount).arg(m_jobs.size()));
    }
}

void ProgressLine::show(const QString& text)
{
    if (m_shownLength > 0 || !text.isEmpty())
        std::fputs((text.leftJustified(m_shownLength) + u'\r').toUtf8().constData(), stderr);
    m_shownLength = 2 * text.size(); // Japanese letters are twice as wide
}

} // namespace fushi::cli
