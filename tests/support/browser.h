#pragma once

#include <QJsonValue>
#include <QProcess>
#include <QTemporaryDir>
#include <QUrl>

class QJsonObject;

namespace fushi::test {

/// Chromium with a profile of its own, worked through ChromeDriver by real clicks and keys. Both programs are
/// looked for on the PATH. Whatever fails throws std::runtime_error.
class Browser {
public:
    enum class Screen { Laptop, Phone };

    explicit Browser(Screen screen, const QString& language = "en");
    ~Browser();

    void open(const QUrl& url);
    void reload();
    /// The value of the script's return statement.
    QJsonValue run(const QString& script);
    void waitFor(const QString& selector);
    bool has(const QString& selector);

    // These wait for the element, and the first two until it is enabled.
    void click(const QString& selector);
    void type(const QString& selector, const QString& text);
    QString text(const QString& selector);

    void press(const QString& key);
    /// Waits for one to be whole, and gives its path.
    QString download() const;
    /// What the pages have logged as errors, failed requests aside.
    QStringList errors();

private:
    QJsonValue command(const QByteArray& method, const QString& path, const QJsonObject& parameters);
    QString elementPath(const QString& selector);

    QTemporaryDir m_folder;
    QProcess m_driver;
    QString m_session;
};

} // namespace fushi::test
