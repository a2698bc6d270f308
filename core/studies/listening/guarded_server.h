#pragma once

#include <QByteArray>
#include <QString>

#include <functional>
#include <map>
#include <memory>

namespace fushi {

struct ServerReply {
    int status;
    QByteArray content{};
    const char* type = "text/plain; charset=utf-8";
};

/// A web server that answers a fixed list of requests, limits their size and rate, and reads no files.
class GuardedServer {
public:
    static constexpr std::size_t mostHeadBytes = std::size_t{16} * 1024;
    static constexpr std::size_t mostBodyBytes = std::size_t{512} * 1024; ///< a run of 5,000 trials is 330 KB
    /// From one address. A listener sends less than one a second, but a router may hide a class behind one.
    static constexpr double requestsPerSecond = 50;
    static constexpr double requestsAtOnce = 300;

    /// By method and path, as in "GET /a". They are called from many threads at once.
    using Routes = std::map<std::string, std::function<ServerReply(const QByteArray& body)>>;

    explicit GuardedServer(Routes routes);
    /// Waits for the requests that are under way.
    ~GuardedServer();

    /// Returns the port, or 0 if it cannot listen there. Port 0 asks for any that is free.
    int start(const QString& address, int port);

private:
    class Engine;
    std::unique_ptr<Engine> m_engine;
};

} // namespace fushi
