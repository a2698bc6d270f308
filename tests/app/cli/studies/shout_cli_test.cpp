#include "tests/support/cli_runner.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/shout_singer.h"
#include "tests/support/test_registry.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

using namespace fushi;

class ShoutCliTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    static QJsonValue poleOf(const QString& path)
    {
        return QJsonDocument::fromJson(test::runCli({"shout", "analyze", path}).output.toUtf8())
            .object()
            .value("pole_hz");
    }

private Q_SLOTS:
    void aShoutIsAddedMeasuredAndTakenAway()
    {
        const QString plain = m_folder.writeSound("plain.wav", test::shoutedTone(0), test::shoutRate);
        const QString loud = m_folder.path("loud.wav");
        QVERIFY(poleOf(plain).isNull());
        QCOMPARE(test::runCli({"shout", "add", plain, "--rate", "80", "-o", loud}).status, 0);
        COMPARE_NEAR(poleOf(loud).toDouble(), 80, 2.5);
        QCOMPARE(
            test::runCli({"shout", "stimuli", loud, "--plain", plain, "-o", m_folder.path("eight")}).status,
            0);
        QCOMPARE(QDir(m_folder.path("eight")).entryList(QDir::Files).size(), 8);
        COMPARE_NEAR(poleOf(m_folder.path("eight/Q1F1E1.wav")).toDouble(), 80, 2.5);
        QCOMPARE(test::runCli({"shout", "analyze", loud, "--plain", plain, "--page", "bands", "-o",
                               m_folder.path("bands.csv")})
                     .status,
                 0);
        QVERIFY(m_folder.read("bands.csv").startsWith("centre_hz,db"));
        QCOMPARE(test::runCli({"shout", "analyze", loud, "-o", m_folder.path("pitch.svg")}).status, 0);
        QVERIFY(m_folder.read("pitch.svg").contains("Modulation (Hz)"));
    }

    void wrongUseIsRefused()
    {
        const QString loud = m_folder.writeSound("known.wav", test::shoutedTone(), test::shoutRate);
        QCOMPARE(test::runCli({"shout", "render", loud, "--q", "9", "-o", m_folder.path("x.wav")}).status, 2);
        VERIFY_CONTAINS(test::runCli({"shout", "render", loud, "-o", loud}).problems, "is an input too");
        VERIFY_CONTAINS(
            test::runCli({"shout", "analyze", loud, "--page", "none", "-o", m_folder.path("x.csv")}).problems,
            "--page takes one of");
    }
};

FUSHI_TEST(ShoutCliTest)
#include "shout_cli_test.moc"
