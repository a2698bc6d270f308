#include "tests/support/chorus_singers.h"
#include "tests/support/cli_runner.h"
#include "tests/support/test_registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace fushi;

class ChorusCliTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    static QJsonObject jsonOf(const QStringList& words)
    {
        return QJsonDocument::fromJson(test::runCli(words).output.toUtf8()).object();
    }

    QStringList withGuide(const QStringList& words) const
    {
        return words +
               QStringList{"--guide", m_folder.path("guide.wav"), "--score", m_folder.path("score.csv")};
    }

private Q_SLOTS:
    void initTestCase() { test::writeChorusFiles(m_folder); }

    void aLateSingerAnOctaveUpIsFittedAndSungAgain()
    {
        const QJsonObject fit = jsonOf(withGuide({"chorus", "fit", m_folder.path("singer.wav")}));
        COMPARE_NEAR(fit["offset_s"].toDouble(), 1.5, 0.01);
        COMPARE_NEAR(fit["coupling"].toDouble(), 0.6, 0.06);
        COMPARE_NEAR(fit["alpha"].toDouble(), 30, 5);

        const QString project = m_folder.path("study.fushi");
        QCOMPARE(test::runCli(withGuide({"chorus", "add", m_folder.path("singer.wav"), "--singer", "A", "-o",
                                         project}))
                     .status,
                 0);
        for (const QString version : {"model", "edited"}) {
            const QString changed = m_folder.path(version + ".wav");
            QCOMPARE(test::runCli({"chorus", "render", project, "--coupling", "0.15", "--hear", version, "-o",
                                   changed})
                         .status,
                     0);
            COMPARE_NEAR(
                jsonOf(withGuide({"chorus", "fit", changed, "--offset", "1.5"}))["coupling"].toDouble(), 0.15,
                0.06);
        }
    }

    void whatCannotBeFittedIsExplained()
    {
        const QString singer = m_folder.path("singer.wav");
        const test::CliResult apart = test::runCli(withGuide({"chorus", "fit", singer, "--offset", "100"}));
        QCOMPARE(apart.status, 1);
        VERIFY_CONTAINS(apart.problems, "hardly overlap");
        VERIFY_CONTAINS(test::runCli(withGuide({"chorus", "fit", singer, "--to", "1"})).problems,
                        "too little voiced singing");
        VERIFY_CONTAINS(test::runCli({"chorus", "fit", singer}).problems, "No take is the guide");
        VERIFY_CONTAINS(
            test::runCli({"chorus", "fit", singer, "--guide", m_folder.path("guide.wav")}).problems,
            "needs a score");
    }

    void theExampleShowsWhatThePaperFound()
    {
        QCOMPARE(test::runCli({"example", "chorus", "-o", m_folder.path("example")}).status, 0);
        const QStringList report{"chorus", "report", m_folder.path("example/chorus.fushi"), "--page"};
        const QJsonArray spread = jsonOf(report + QStringList{"spread"})["rows"].toArray();
        QCOMPARE(spread[0][u"role"], "solo");
        QVERIFY(spread[0][u"sd_cents"].toDouble() > spread[1][u"sd_cents"].toDouble());
        VERIFY_CONTAINS(jsonOf(report + QStringList{"singers"})["note"].toString(),
                        "Singers identified: 4 of 4");
        VERIFY_CONTAINS(
            jsonOf(report + QStringList{"pair", "--take", "15", "--partner", "14"})["note"].toString(),
            "“Pair 1 (synthetic)” leads");
        for (const QString page : {"phase", "difference", "contour", "fits", "singers"})
            QCOMPARE(test::runCli(report + QStringList{page, "-o", m_folder.path(page + ".svg")}).status, 0);
        QCOMPARE(test::runCli(report + QStringList{"tests", "-o", m_folder.path("tests.csv")}).status, 0);
        QCOMPARE(m_folder.read("tests.csv").count('\n'), 7);
    }
};

FUSHI_TEST(ChorusCliTest)
#include "chorus_cli_test.moc"
