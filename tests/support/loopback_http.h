#pragma once

#include <QUrl>

namespace fushi::test {

struct HttpReply {
    int status = 0; ///< 0 if the connection ended without one
    QByteArray body{};
};

// Both block, from any thread, and only ever reach this computer's loopback address.

HttpReply exchangeBytes(int port, const QByteArray& request);
HttpReply httpRequest(const QByteArray& method, const QUrl& url, const QByteArray& body = {});

} // namespace fushi::test
