#include "tests/support/browser.h"

#include "tests/support/loopback_http.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTest>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace fushi::test {
namespace {

constexpr int browserPatienceMs = 60000;

QJsonObject optionsFor(Browser::Screen screen, const QString& language, const QTemporaryDir& folder)
{
    QJsonArray arguments{"--headless",
                         "--disable-gpu",
                         "--disable-quic",
                         "--no-first-run",
                         "--disable-background-networking",
                         "--disable-component-update",
                         "--disable-sync",
                         "--no-proxy-server",
                         "--window-size=1280,800",
                         "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                         "--accept-lang=" + language,
                         "--user-data-dir=" + folder.filePath("profile")};
#ifdef Q_OS_UNIX
    if (geteuid() == 0)
        arguments.append("--no-sandbox"); // Chromium will not start as root with it
#endif
    QJsonObject options{{"args", arguments},
                        {"prefs", QJsonObject{{"download.default_directory", folder.filePath("saved")}}}};
    if (const QString program = QStandardPaths::findExecutable("chromium"); !program.isEmpty())
        options["binary"] = program;
    if (screen == Browser::Screen::Phone)
        options["mobileEmulation"] =
            QJsonObject{{"deviceMetrics", QJsonObject{{"width", 360}, {"height", 640}, {"pixelRatio", 2}}}};
    return options;
}

QString literalOf(const QString& text)
{
    return QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact) + "[0]";
}

} // namespace

Browser::Browser(Screen screen, const QString& language)
{
    static const QRegularExpression started(R"(successfully on port (\d+)\.)");
    m_driver.setStandardErrorFile(QProcess::nullDevice());
    m_driver.start("chromedriver", {"--port=0"});
    QString said;
    while (!started.match(said).hasMatch()) {
        if (!m_driver.waitForReadyRead(browserPatienceMs))
            throw std::runtime_error("chromedriver did not start: " + m_driver.errorString().toStdString());
        said += m_driver.readAllStandardOutput();
    }
    m_session = "http://127.0.0.1:" + started.match(said).captured(1) + "/session";
    const QJsonObject wanted{{"goog:chromeOptions", optionsFor(screen, language, m_folder)},
                             {"goog:loggingPrefs", QJsonObject{{"browser", "SEVERE"}}}};
    m_session +=
        u'/' + command("POST", {}, {{"capabilities", QJsonObject{{"alwaysMatch", wanted}}}})[u"sessionId"]
                   .toString();
}

Browser::~Browser()
{
    httpRequest("DELETE", m_session);
    m_driver.kill();
    m_driver.waitForFinished();
}

QJsonValue Browser::command(const QByteArray& method, const QString& path, const QJsonObject& parameters)
{
    const HttpReply reply = httpRequest(method, m_session + path, QJsonDocument(parameters).toJson());
    if (reply.status != 200)
        throw std::runtime_error(path.toStdString() + ": " + reply.body.left(400).toStdString());
    return QJsonDocument::fromJson(reply.body)[u"value"];
}

void Browser::open(const QUrl& url)
{
    command("POST", "/url", {{"url", url.toString()}});
}

void Browser::reload()
{
    command("POST", "/refresh", {});
}

QJsonValue Browser::run(const QString& script)
{
    return command("POST", "/execute/sync", {{"script", script}, {"args", QJsonArray()}});
}

bool Browser::has(const QString& selector)
{
    return run("return document.querySelector(" + literalOf(selector) + ") !== null").toBool();
}

void Browser::waitFor(const QString& selector)
{
    if (!QTest::qWaitFor([&] { return has(selector); }, browserPatienceMs))
        throw std::runtime_error(("no " + selector + " in: " +
                                  run("return document.body.innerText").toString() + errors().join(u'\n'))
                                     .toStdString());
}

QString Browser::elementPath(const QString& selector)
{
    waitFor(selector + ":enabled");
    const QJsonObject found =
        command("POST", "/element", {{"using", "css selector"}, {"value", selector}}).toObject();
    return "/element/" + found.begin()->toString();
}

void Browser::click(const QString& selector)
{
    command("POST", elementPath(selector) + "/click", {});
}

void Browser::type(const QString& selector, const QString& text)
{
    command("POST", elementPath(selector) + "/value", {{"text", text}});
}

QString Browser::text(const QString& selector)
{
    waitFor(selector);
    return run("const found = document.querySelector(" + literalOf(selector) +
               "); return found.value || found.textContent")
        .toString();
}

void Browser::press(const QString& key)
{
    const QJsonArray strokes{QJsonObject{{"type", "keyDown"}, {"value", key}},
                             QJsonObject{{"type", "keyUp"}, {"value", key}}};
    command("POST", "/actions",
            {{"actions", QJsonArray{QJsonObject{{"type", "key"}, {"id", "keys"}, {"actions", strokes}}}}});
}

QString Browser::download() const
{
    QFileInfoList files;
    const auto isThere = [&] {
        files = QDir(m_folder.filePath("saved")).entryInfoList({"*.txt"}, QDir::Files);
        return !files.isEmpty() && files.front().size() > 0;
    };
    if (!QTest::qWaitFor(isThere, browserPatienceMs))
        throw std::runtime_error("nothing was saved");
    return files.front().filePath();
}

QStringList Browser::errors()
{
    QStringList messages;
    for (const QJsonValue entry : command("POST", "/se/log", {{"type", "browser"}}).toArray()) {
        if (entry[u"source"] != "network")
            messages << entry[u"message"].toString();
    }
    return messages;
}

} // namespace fushi::test
