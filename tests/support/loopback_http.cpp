#include "tests/support/loopback_http.h"

#include <QNetworkProxy>
#include <QRegularExpression>
#include <QTcpSocket>

namespace fushi::test {

HttpReply exchangeBytes(int port, const QByteArray& request)
{
    constexpr int patienceMs = 120000;
    const QRegularExpression lengthField(R"(\ncontent-length: *(\d+))",
                                         QRegularExpression::CaseInsensitiveOption);
    QTcpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(QHostAddress::LocalHost, port);
    if (!socket.waitForConnected(patienceMs))
        return {};
    socket.write(request);
    QByteArray received;
    while (socket.waitForReadyRead(patienceMs)) {
        received += socket.readAll();
        const qsizetype headEnd = received.indexOf("\r\n\r\n");
        const qsizetype length =
            lengthField.match(QString::fromLatin1(received.left(headEnd))).captured(1).toLongLong();
        if (headEnd >= 0 && received.size() >= headEnd + 4 + length)
            return {received.mid(9, 3).toInt(), received.mid(headEnd + 4)};
    }
    return {};
}

HttpReply httpRequest(const QByteArray& method, const QUrl& url, const QByteArray& body)
{
    return exchangeBytes(url.port(), method + ' ' + url.path(QUrl::FullyEncoded).toLatin1() +
                                         " HTTP/1.1\r\nHost: " + url.authority().toLatin1() +
                                         "\r\nContent-Length: " + QByteArray::number(body.size()) +
                                         "\r\n\r\n" + body);
}

} // namespace fushi::test
