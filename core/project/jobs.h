#pragma once

#include "core/signal/progress.h"

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <memory>

namespace fushi {

struct Job {
    QString title; ///< as in "Analysing Kanjinchō"
    Progress progress;
    bool writesFile = false; ///< so the user would miss it if it were cancelled
};

/// Runs long work off the thread that owns this object.
class Jobs : public QObject {
    Q_OBJECT

public:
    /// What the work wants done with its result, back on the owner's thread.
    using Outcome = std::function<void()>;
    using Work = std::function<Outcome(Progress&)>;
    using FailureHandler = std::function<void(const QString& message)>;

    Jobs();
    /// Cancels what still runs, and waits for it.
    ~Jobs() override;

    /// The outcome of a cancelled job is dropped. A failure goes to the handler, or else to `failed`.
    std::shared_ptr<Job> start(const QString& title, Work work, FailureHandler onFailure = {});
    void cancelAll();

    const std::vector<std::shared_ptr<Job>>& running() const { return m_running; }

Q_SIGNALS:
    void runningChanged();
    void failed(const QString& message);

private:
    QThreadPool m_pool;
    std::vector<std::shared_ptr<Job>> m_running;
};

} // namespace fushi
