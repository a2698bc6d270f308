#include "core/project/jobs.h"

#include "core/files/file_error.h"
#include "core/project/call_later.h"
#include "core/signal/cancellation.h"

namespace fushi {

Jobs::Jobs()
{
    // More threads than cores, so that opening a file does not queue behind two long analyses.
    m_pool.setMaxThreadCount(QThread::idealThreadCount() + 4);
}

Jobs::~Jobs()
{
    cancelAll();
    m_pool.waitForDone();
}

std::shared_ptr<Job> Jobs::start(const QString& title, Work work, FailureHandler onFailure)
{
    auto job = std::make_shared<Job>();
    job->title = title;
    m_running.push_back(job);
    if (!onFailure)
        onFailure = [this](const QString& message) { Q_EMIT failed(message); };

    callLater(m_pool, [this, job, work = std::move(work), onFailure = std::move(onFailure)] {
        Outcome outcome;
        try {
            const CancellationScope scope(job->progress);
            outcome = work(job->progress);
        } catch (const std::exception& error) {
            outcome = [onFailure, message = describe(error)] { onFailure(message); };
        }
        callLater(this, [this, job, outcome] {
            std::erase(m_running, job);
            if (outcome && !job->progress.isCancelled())
                outcome();
            Q_EMIT runningChanged();
        });
    });
    Q_EMIT runningChanged();
    return job;
}

void Jobs::cancelAll()
{
    for (const std::shared_ptr<Job>& job : m_running)
        job->progress.cancel();
}

} // namespace fushi
