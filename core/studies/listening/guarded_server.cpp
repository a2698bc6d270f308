#include "core/studies/listening/guarded_server.h"

#include <httplib.h>

namespace fushi {
namespace {

using ServerClock = std::chrono::steady_clock;

/// A bucket of tokens for each address.
class RateLimit {
public:
    bool allows(const std::string& address)
    {
        constexpr std::size_t mostAddresses = 10000;
        const std::scoped_lock lock(m_mutex);
        if (m_buckets.size() > mostAddresses)
            m_buckets.clear();
        Bucket& bucket = m_buckets[address];
        const ServerClock::time_point now = ServerClock::now();
        const std::chrono::duration<double> passed = now - std::exchange(bucket.filledAt, now);
        bucket.tokens = std::min(GuardedServer::requestsAtOnce,
                                 bucket.tokens + passed.count() * GuardedServer::requestsPerSecond);
        const bool hasToken = bucket.tokens >= 1;
        bucket.tokens -= hasToken ? 1 : 0;
        return hasToken;
    }

private:
    struct Bucket {
        double tokens = GuardedServer::requestsAtOnce;
        ServerClock::time_point filledAt = ServerClock::now();
    };

    std::mutex m_mutex;
    std::map<std::string, Bucket> m_buckets;
};

/// The library's default would let a second server share the port, and take half of the answers.
void allowOnlyRestarts([[maybe_unused]] socket_t socket)
{
#ifndef _WIN32
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
#endif
}

} // namespace

class GuardedServer::Engine : public httplib::Server {
public:
    explicit Engine(Routes routes) : m_routes(std::move(routes))
    {
        // A class's phones all fetch the page at once, and each holds a thread while it does.
        new_task_queue = [] { return new httplib::ThreadPool(128); };
        set_socket_options(allowOnlyRestarts);
        set_keep_alive_max_count(1);
        set_payload_max_length(mostBodyBytes);
        set_write_timeout(patienceSeconds);
        set_default_headers({{"X-Content-Type-Options", "nosniff"},
                             {"X-Frame-Options", "DENY"},
                             {"Cache-Control", "no-store"}});
        set_exception_handler(
            [](const auto&, httplib::Response& response, const auto&) { response.status = 500; });
        set_pre_routing_handler([this](const httplib::Request& request, httplib::Response& response) {
            // Answering in pieces would let a short request ask for the page many times over.
            const_cast<httplib::Request&>(request).ranges.clear(); // NOLINT(*-const-cast)
            const int refusal = refusalOf(request);
            if (refusal != 0)
                response.status = refusal;
            return refusal != 0 ? HandlerResponse::Handled : HandlerResponse::Unhandled;
        });
        const Handler handler = [this](const httplib::Request& request, httplib::Response& response) {
            reply(request, response);
        };
        Get(".*", handler);
        Post(".*", handler);
    }

    ~Engine() override
    {
        if (m_listening.joinable()) {
            stop();
            m_listening.join();
        }
    }

    int start(const std::string& address, int port)
    {
        port = port == 0 ? bind_to_any_port(address) : bind_to_port(address, port) ? port : 0;
        if (port <= 0)
            return 0;
        ::listen(svr_sock_, SOMAXCONN); // the library lets only five connections wait
        m_listening = std::thread([this] {
            listen_after_bind();
            m_hasEnded = true;
        });
        while (!is_running() && !m_hasEnded) // or else a stop would be missed
            std::this_thread::yield();
        return port;
    }

private:
    static constexpr int patienceSeconds = 10;

    /// An HTTP status, or 0. No body has been read yet.
    int refusalOf(const httplib::Request& request)
    {
        if (!m_rateLimit.allows(request.remote_addr))
            return 429;
        if (!m_routes.contains(request.method + ' ' + request.path))
            return 404;
        // The size of a chunked or compressed body is not known beforehand.
        if (request.has_header("Transfer-Encoding") || request.has_header("Content-Encoding") ||
            (request.method == "POST" && !request.has_header("Content-Length")))
            return 411;
        return std::strtoull(request.get_header_value("Content-Length").c_str(), nullptr, 10) > mostBodyBytes
                   ? 413
                   : 0;
    }

    void reply(const httplib::Request& request, httplib::Response& response)
    {
        const ServerReply given =
            m_routes.at(request.method + ' ' + request.path)(QByteArray::fromStdString(request.body));
        response.status = given.status;
        if (given.content.isEmpty())
            return;
        // A provider's content is neither copied nor compressed, which for a page of sound would take
        // minutes.
        response.set_content_provider(
            given.content.size(), given.type,
            [this, content = given.content](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
                return svr_sock_ != INVALID_SOCKET &&
                       sink.write(content.constData() + offset, std::min<std::size_t>(length, 1 << 16));
            });
    }

#ifdef FUSHI_HTTPLIB_READS_ANY_HEAD
    /// Looks at what has come without taking it, until the head's end is there.
    bool hasShortHead(httplib::Stream& stream)
    {
        const ServerClock::time_point deadline = ServerClock::now() + std::chrono::seconds(patienceSeconds);
        std::string head(mostHeadBytes, '\0');
        while (svr_sock_ != INVALID_SOCKET && ServerClock::now() < deadline) {
            if (!stream.is_readable())
                continue;
            const auto size =
                httplib::detail::read_socket(stream.socket(), head.data(), head.size(), MSG_PEEK);
            if (size > 0 && std::string_view(head.data(), size).find("\r\n\r\n") != std::string_view::npos)
                return true;
            if (size <= 0 || size == std::ssize(head))
                return false;
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
        return false;
    }

    template <typename Self>
    static bool answerOne(Self& self, httplib::Stream& stream)
    {
        bool isClosed = false;
        if constexpr (requires { self.process_request(stream, true, isClosed, nullptr); }) {
            return self.process_request(stream, true, isClosed, nullptr);
        } else {
            std::string address;
            int port = 0;
            stream.get_remote_ip_and_port(address, port);
            return self.process_request(stream, address, port, {}, 0, true, isClosed, nullptr);
        }
    }

    /// These versions of the library would read a head of any length into memory.
    bool process_and_close_socket(socket_t socket) override
    {
        using httplib::detail::process_client_socket;
        const bool isAnswered =
            process_client_socket(socket, 0, 50000, 0, 0,
                                  [this](httplib::Stream& stream) { return hasShortHead(stream); }) &&
            process_client_socket(socket, patienceSeconds, 0, patienceSeconds, 0,
                                  [this](httplib::Stream& stream) { return answerOne(*this, stream); });
        httplib::detail::close_socket(socket);
        return isAnswered;
    }
#endif

    Routes m_routes;
    RateLimit m_rateLimit;
    std::thread m_listening;
    std::atomic<bool> m_hasEnded = false;
};

GuardedServer::GuardedServer(Routes routes) : m_engine(std::make_unique<Engine>(std::move(routes))) {}

GuardedServer::~GuardedServer() = default;

int GuardedServer::start(const QString& address, int port)
{
    return m_engine->start(address.toStdString(), port);
}

} // namespace fushi
