#pragma once

#include "core/studies/listening/guarded_server.h"
#include "core/studies/listening/run_merging.h"

#include <QCoreApplication>

#include <mutex>

namespace fushi {

/// Serves a test's page for as long as it lives, and stores the answers that come. A test keeps its address
/// from one lesson to the next, so that a phone with unsent answers finds it again.
class Classroom {
    Q_DECLARE_TR_FUNCTIONS(Classroom)

public:
    static constexpr int mostRuns = 2000;

    /// Called from the server's threads, one at a time.
    struct News {
        std::function<void(const TestRun&)> stored;
        std::function<void(const QString& sentence)> problem; ///< each sentence once
    };

    /// `address` is this computer's on one network. Throws std::runtime_error, with the reason for users.
    Classroom(const ListeningTest& test, const QByteArray& page, const QString& address,
              std::optional<int> port, News news);

    const QString& url() const { return m_url; }

private:
    GuardedServer::Routes routesFor(const QString& secret, const QByteArray& page);
    ServerReply store(const QByteArray& body);
    void tellOnce(const QString& sentence);

    News m_news;
    std::mutex m_mutex;
    RunStore m_store;
    QStringList m_told;
    std::atomic<qint64> m_turn;
    QString m_url;
    std::unique_ptr<GuardedServer> m_server; ///< last, so that it stops first
};

} // namespace fushi
