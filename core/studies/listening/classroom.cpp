#include "core/studies/listening/classroom.h"

#include "core/studies/listening/answer_text.h"
#include "core/studies/listening/listening_json.h"
#include "core/studies/listening/local_networks.h"
#include "core/studies/listening/test_folder.h"

#include <QDir>
#include <QRandomGenerator>

namespace fushi {
namespace {

struct ClassroomPlace {
    QString secret;
    int port = 0;
};

/// 80 bits, in letters that can be typed from a blackboard without mistaking one for another.
QString newSecret()
{
    const QString letters = "abcdefghijkmnpqrstuvwxyz23456789";
    QString secret;
    while (secret.size() < 16)
        secret += letters[QRandomGenerator::system()->bounded(letters.size())];
    return secret;
}

ClassroomPlace placeIn(const QString& path)
{
    try {
        const JsonNode root = openTestFile(path);
        return {plainFileNameFrom(root["secret"]), root["port"].integer({1, 65535})};
    } catch (const FileError&) {
        return {newSecret()}; // it has not been served before
    }
}

} // namespace

Classroom::Classroom(const ListeningTest& test, const QByteArray& page, const QString& address,
                     std::optional<int> port, News news)
    : m_news(std::move(news)), m_store(test), m_turn(m_store.runCount())
{
    if (std::ranges::count(localNetworks(), address, &LocalNetwork::address) == 0)
        throw std::runtime_error(tr("This computer does not have the address %1 on any network.")
                                     .arg(quoted(address))
                                     .toStdString());
    m_store.limitTo(mostRuns);
    const QString path = QDir(test.folder).filePath("classroom.json");
    ClassroomPlace place = placeIn(path);
    m_server = std::make_unique<GuardedServer>(routesFor(place.secret, page));
    place.port = m_server->start(address, port.value_or(place.port));
    if (place.port == 0 && !port) {
        m_server = std::make_unique<GuardedServer>(routesFor(place.secret, page));
        place.port = m_server->start(address, 0);
    }
    if (place.port == 0)
        throw std::runtime_error(tr("The test cannot be served at %1. Another program may be using the port.")
                                     .arg(port ? address + u':' + QString::number(*port) : address)
                                     .toStdString());
    writeTestFile(path, {{"secret", place.secret}, {"port", place.port}});
    m_url = QString("http://%1:%2/%3").arg(address, QString::number(place.port), place.secret);
}

GuardedServer::Routes Classroom::routesFor(const QString& secret, const QByteArray& page)
{
    const std::string root = '/' + secret.toStdString();
    const auto givePage = [page](const QByteArray&) {
        return ServerReply{200, page, "text/html; charset=utf-8"};
    };
    return {{"GET " + root, givePage},
            {"GET " + root + '/', givePage},
            {"POST " + root + "/turn",
             [this](const QByteArray&) {
                 return ServerReply{200, QByteArray::number(m_turn++)};
             }},
            {"POST " + root + "/answers", [this](const QByteArray& body) { return store(body); }}};
}

ServerReply Classroom::store(const QByteArray& body)
{
    const QStringList pieces = AnswerText::piecesOf(QString::fromLatin1(body));
    if (pieces.size() != 1)
        return {400};
    const QString source = tr("A listener’s browser");
    const std::scoped_lock lock(m_mutex);
    try {
        if (const std::optional<TestRun> run = m_store.keep(source, AnswerText(source, pieces.front())))
            m_news.stored(*run);
        else
            tellOnce(keptApartRemark(m_store.outcome().keptApart.back()));
    } catch (const FileError& error) {
        tellOnce(
            tr("Some answers were not stored, and stay in the listener’s browser. %1").arg(describe(error)));
        return {422};
    }
    return {200, "stored"};
}

void Classroom::tellOnce(const QString& sentence)
{
    constexpr qsizetype mostTold = 5;
    if (m_told.size() < mostTold && !m_told.contains(sentence)) {
        m_told << sentence;
        m_news.problem(sentence);
    }
}

} // namespace fushi
